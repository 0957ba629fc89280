<?xml version="1.0"?>
<config>
  <type name="Cerise\Checkout\Controller\Cart\Index">
    <plugin name="stripe_unpaid_order" type="Cerise\Stripe\Plugin\UnpaidOrder"/>
  </type>
</config>
