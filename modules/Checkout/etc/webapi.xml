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
  <route url="/V1/customers/:customerId/carts" method="POST">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="create"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId" method="GET">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="get"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/totals" method="GET">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="getTotals"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/estimate-shipping-methods" method="POST">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="estimateShipping"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/billing-address" method="POST">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="setBillingAddress"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/items" method="GET">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="getItems"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/items" method="POST">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="saveItem"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/items/:itemId" method="PUT">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="saveItem"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/items/:itemId" method="DELETE">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="deleteItem"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/shipping-information" method="POST">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="saveShippingInformation"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/payment-methods" method="GET">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="getPaymentMethods"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
  <route url="/V1/carts/:cartId/order" method="PUT">
    <service class="Cerise\Checkout\Model\Rest\ManagedCartService" method="placeOrder"/>
    <resources>
      <resource ref="Cerise_Cart::manage"/>
    </resources>
  </route>
</routes>
