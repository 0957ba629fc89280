<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="webhook_forget_deliveries" instance="Cerise\Webhook\Cron\ForgetDeliveries" method="execute">
      <schedule>40 3 * * *</schedule>
    </job>
  </group>
</config>
