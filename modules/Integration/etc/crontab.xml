<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="oauth_forget_nonces" instance="Cerise\Integration\Cron\ForgetNonces" method="execute">
      <schedule>25 * * * *</schedule>
    </job>
  </group>
</config>
