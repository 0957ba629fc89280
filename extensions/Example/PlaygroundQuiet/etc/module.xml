<?xml version="1.0"?>
<config>
  <module name="Example_PlaygroundQuiet" disabled="true">
    <sequence>
      <module name="Example_Playground"/>
    </sequence>
  </module>
</config>
