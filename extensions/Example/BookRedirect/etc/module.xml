<?xml version="1.0"?>
<config>
  <module name="Example_BookRedirect" disabled="true">
    <sequence>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_UrlRewrite"/>
    </sequence>
  </module>
</config>
