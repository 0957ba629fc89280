<?xml version="1.0"?>
<config>
  <module name="Cerise_UrlRewriteImportExport">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_ImportExport"/>
      <module name="Cerise_UrlRewrite"/>
    </sequence>
  </module>
</config>
