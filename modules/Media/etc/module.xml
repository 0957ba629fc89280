<?xml version="1.0"?>
<config>
  <module name="Cerise_Media">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_Backend"/>
    </sequence>
  </module>
</config>
