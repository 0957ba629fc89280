<?xml version="1.0"?>
<routes>
  <route url="/V1/guest-carts" method="POST">
    <service class="Cerise\Quote\Api\CartManagement" method="createGuestCart"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId" method="GET">
    <service class="Cerise\Quote\Api\CartManagement" method="get"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/totals" method="GET">
    <service class="Cerise\Quote\Api\CartManagement" method="getTotals"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/estimate-shipping-methods" method="POST">
    <service class="Cerise\Quote\Api\CartManagement" method="estimateShipping"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/billing-address" method="POST">
    <service class="Cerise\Quote\Api\CartManagement" method="setBillingAddress"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/items" method="GET">
    <service class="Cerise\Quote\Api\CartItemRepository" method="getList"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/items" method="POST">
    <service class="Cerise\Quote\Api\CartItemRepository" method="save"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/items/:itemId" method="PUT">
    <service class="Cerise\Quote\Api\CartItemRepository" method="save"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/items/:itemId" method="DELETE">
    <service class="Cerise\Quote\Api\CartItemRepository" method="deleteById"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/carts/mine" method="POST">
    <service class="Cerise\Quote\Model\Rest\MyCartService" method="create"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId" method="PUT">
    <service class="Cerise\Quote\Model\Rest\MyCartService" method="assign"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/billing-address" method="GET">
    <service class="Cerise\Quote\Model\Rest\MyCartService" method="getBillingAddress"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/selected-payment-method" method="GET">
    <service class="Cerise\Quote\Model\Rest\MyCartService" method="getPayment"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/estimate-shipping-methods-by-address-id" method="POST">
    <service class="Cerise\Quote\Model\Rest\MyCartService" method="estimateByAddressId"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/carts/mine" method="GET">
    <service class="Cerise\Quote\Api\CartManagement" method="get"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/totals" method="GET">
    <service class="Cerise\Quote\Api\CartManagement" method="getTotals"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/estimate-shipping-methods" method="POST">
    <service class="Cerise\Quote\Api\CartManagement" method="estimateShipping"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/billing-address" method="POST">
    <service class="Cerise\Quote\Api\CartManagement" method="setBillingAddress"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/items" method="GET">
    <service class="Cerise\Quote\Api\CartItemRepository" method="getList"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/items" method="POST">
    <service class="Cerise\Quote\Api\CartItemRepository" method="save"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/items/:itemId" method="PUT">
    <service class="Cerise\Quote\Api\CartItemRepository" method="save"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/items/:itemId" method="DELETE">
    <service class="Cerise\Quote\Api\CartItemRepository" method="deleteById"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
</routes>
