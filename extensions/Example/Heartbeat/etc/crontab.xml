<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="example_heartbeat" instance="Example\Heartbeat\Cron\Beat" method="execute">
      <schedule>* * * * *</schedule>
    </job>
  </group>
</config>
