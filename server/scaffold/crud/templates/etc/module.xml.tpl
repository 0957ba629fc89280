<?xml version="1.0"?>
<config>
  <module name="{{module}}">
    <sequence>
    </sequence>
  </module>
</config>
