<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="email_clean_old" instance="Cerise\Email\Cron\CleanMail" method="execute">
      <schedule>40 3 * * *</schedule>
    </job>
  </group>
</config>
