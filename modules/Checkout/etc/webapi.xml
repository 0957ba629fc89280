<?xml version="1.0"?>
<routes>
  <route url="/V1/guest-carts/:cartId/totals-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="estimateTotals"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/shipping-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="saveShippingInformation"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/payment-information" method="GET">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="getPaymentInformation"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/payment-methods" method="GET">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="getPaymentMethods"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/set-payment-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="savePaymentInformation"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/payment-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="savePaymentInformationAndPlaceOrder"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/order" method="PUT">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="placeOrder"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/totals-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="estimateTotals"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/shipping-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="saveShippingInformation"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/payment-information" method="GET">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="getPaymentInformation"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/payment-methods" method="GET">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="getPaymentMethods"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/set-payment-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="savePaymentInformation"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/payment-information" method="POST">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="savePaymentInformationAndPlaceOrder"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/order" method="PUT">
    <service class="Cerise\Checkout\Api\CheckoutSteps" method="placeOrder"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
</routes>
