<?xml version="1.0"?>
<config>
  <module name="Example_Greeting" disabled="true">
    <sequence>
      <module name="Cerise_Widget"/>
    </sequence>
  </module>
</config>
