<?xml version="1.0"?>
<config>
  <module name="Cerise_Customer">
    <sequence>
      <module name="Cerise_Store"/>
      <module name="Cerise_RequireJs"/>
    </sequence>
  </module>
</config>
