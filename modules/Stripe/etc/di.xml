<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Payment\Model\MethodPool">
    <arguments>
      <argument name="methods" xsi:type="array">
        <item name="stripe" xsi:type="object">Cerise\Stripe\Model\Method</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Sales\Model\Payment\GatewayOperations">
    <arguments>
      <argument name="gateways" xsi:type="array">
        <item name="stripe" xsi:type="object">Cerise\Stripe\Model\Gateway</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Stripe\Model\Client">
    <arguments>
      <argument name="apiUrl" xsi:type="init_parameter">CERISE_STRIPE_API_URL</argument>
    </arguments>
  </type>
</config>
