<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="admin_log_clean" instance="Cerise\AdminLog\Cron\CleanLog" method="execute">
      <schedule>40 3 * * *</schedule>
    </job>
  </group>
</config>
