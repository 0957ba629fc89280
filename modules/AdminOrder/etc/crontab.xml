<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="sales_clean_order_drafts" instance="Cerise\AdminOrder\Cron\CleanDrafts" method="execute">
      <schedule>20 3 * * *</schedule>
    </job>
  </group>
</config>
