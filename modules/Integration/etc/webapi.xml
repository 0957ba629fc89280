<?xml version="1.0"?>
<routes>
  <route url="/V1/integration/admin/token" method="POST">
    <service class="Cerise\Integration\Api\CreateAdminToken" method="execute"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/tfa/provider/google/authenticate" method="POST">
    <service class="Cerise\Integration\Api\CreateAdminToken" method="execute"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
</routes>
