<?xml version="1.0"?>
<config>
  <module name="Cerise_User">
    <sequence>
      <module name="Cerise_Backend"/>
    </sequence>
  </module>
</config>
