<?xml version="1.0"?>
<config>
  <module name="Cerise_Cms">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_UrlRewrite"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_Catalog"/>
      <module name="Cerise_Widget"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_CatalogWidget" optional="true"/>
      <module name="Cerise_MediaGallery" optional="true"/>
      <module name="Cerise_Sitemap" optional="true"/>
    </sequence>
  </module>
</config>
