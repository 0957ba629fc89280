<?xml version="1.0"?>
<config>
  <module name="Cerise_Maintenance"/>
</config>
