<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="newsletter_clean_unconfirmed" instance="Cerise\Newsletter\Cron\CleanUnconfirmed" method="execute">
      <schedule>45 3 * * *</schedule>
    </job>
  </group>
</config>
