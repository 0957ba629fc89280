<?xml version="1.0"?>
<config>
  <module name="Cerise_Integration">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_User"/>
    </sequence>
  </module>
</config>
