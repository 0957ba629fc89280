<?xml version="1.0"?>
<config>
  <module name="Cerise_Csp">
    <sequence>
      <module name="Cerise_Config" optional="true"/>
    </sequence>
  </module>
</config>
