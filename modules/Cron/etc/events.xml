<?xml version="1.0"?>
<config>
  <event name="minute_passed">
    <observer name="cron_schedule" instance="Cerise\Cron\Observer\AdvanceSchedule"/>
  </event>
  <event name="server_start_before">
    <observer name="cron_schedule" instance="Cerise\Cron\Observer\AdvanceSchedule"/>
  </event>
</config>
