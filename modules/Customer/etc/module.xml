<?xml version="1.0"?>
<config>
  <module name="Cerise_Customer">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_RequireJs"/>
      <module name="Cerise_Theme"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Directory"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
      <module name="Cerise_Config"/>
      <module name="Cerise_Email"/>
      <module name="Cerise_Eav"/>
      <module name="Cerise_CustomerGroup"/>
    </sequence>
  </module>
</config>
