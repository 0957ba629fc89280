<?xml version="1.0"?>
<config>
  <module name="Cerise_MediaGallery">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_MediaMetadata"/>
      <module name="Cerise_Catalog"/>
    </sequence>
  </module>
</config>
