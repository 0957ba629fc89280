<?xml version="1.0"?>
<config>
  <menu>
  </menu>
</config>
