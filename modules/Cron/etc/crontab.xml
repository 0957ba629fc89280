<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="clean_expired_sessions" instance="Cerise\Cron\Cron\CleanSessions" method="execute">
      <schedule>17 * * * *</schedule>
    </job>
  </group>
</config>
