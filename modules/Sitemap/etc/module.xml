<?xml version="1.0"?>
<config>
  <module name="Cerise_Sitemap">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_UrlRewrite"/>
      <module name="Cerise_Catalog"/>
    </sequence>
  </module>
</config>
