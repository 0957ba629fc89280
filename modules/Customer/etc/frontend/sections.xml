<?xml version="1.0"?>
<config>
  <action name="*">
    <section name="messages"/>
  </action>
</config>
