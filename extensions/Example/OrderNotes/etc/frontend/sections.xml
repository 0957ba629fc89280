<?xml version="1.0"?>
<config>
  <action name="preferences/contact/save">
    <section name="example-contact"/>
  </action>
</config>
