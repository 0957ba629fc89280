<?xml version="1.0"?>
<config>
  <module name="Cerise_ImportExport">
    <sequence>
      <module name="Cerise_Store"/>
    </sequence>
  </module>
</config>
