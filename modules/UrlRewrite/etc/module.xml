<?xml version="1.0"?>
<config>
  <module name="Cerise_UrlRewrite">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
      <module name="Cerise_UiForm"/>
    </sequence>
  </module>
</config>
