<?xml version="1.0"?>
<config>
  <module name="Example_ShortName" disabled="true">
    <sequence>
      <module name="Cerise_Customer"/>
    </sequence>
  </module>
</config>
