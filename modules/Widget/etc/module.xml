<?xml version="1.0"?>
<config>
  <module name="Cerise_Widget">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Media"/>
      <module name="Cerise_MediaGallery" optional="true"/>
    </sequence>
  </module>
</config>
