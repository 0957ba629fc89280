<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="sales_clean_quotes" instance="Cerise\Quote\Cron\CleanCarts" method="execute">
      <schedule>20 3 * * *</schedule>
    </job>
  </group>
</config>
