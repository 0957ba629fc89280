<?xml version="1.0"?>
<config>
  <module name="Cerise_Theme">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_RequireJs"/>
    </sequence>
  </module>
</config>
