<?xml version="1.0"?>
<routes>
  <route url="/V1/guest-carts/:cartId/order-note" method="POST">
    <service class="Example\OrderNotes\Model\CartNotes" method="save"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/order-note" method="POST">
    <service class="Example\OrderNotes\Model\CartNotes" method="save"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
</routes>
