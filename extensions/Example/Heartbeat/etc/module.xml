<?xml version="1.0"?>
<config>
  <module name="Example_Heartbeat" disabled="true">
    <sequence>
      <module name="Cerise_Cron"/>
    </sequence>
  </module>
</config>
