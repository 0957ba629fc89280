<?xml version="1.0"?>
<routes>
  <route url="/V1/orders" method="GET">
    <service class="Cerise\Sales\Api\OrderRepository" method="getList"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
  <route url="/V1/orders/:id" method="GET">
    <service class="Cerise\Sales\Api\OrderRepository" method="get"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
</routes>
