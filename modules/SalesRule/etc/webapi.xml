<?xml version="1.0"?>
<routes>
  <route url="/V1/salesRules/search" method="GET">
    <service class="Cerise\SalesRule\Model\Rest\RuleService" method="getList"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/salesRules/:ruleId" method="GET">
    <service class="Cerise\SalesRule\Model\Rest\RuleService" method="get"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/salesRules" method="POST">
    <service class="Cerise\SalesRule\Model\Rest\RuleService" method="save"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/salesRules/:ruleId" method="PUT">
    <service class="Cerise\SalesRule\Model\Rest\RuleService" method="save"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/salesRules/:ruleId" method="DELETE">
    <service class="Cerise\SalesRule\Model\Rest\RuleService" method="deleteById"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/search" method="GET">
    <service class="Cerise\SalesRule\Api\Coupons" method="getList"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/:couponId" method="GET">
    <service class="Cerise\SalesRule\Api\Coupons" method="get"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons" method="POST">
    <service class="Cerise\SalesRule\Api\Coupons" method="save"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/:couponId" method="PUT">
    <service class="Cerise\SalesRule\Api\Coupons" method="save"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/:couponId" method="DELETE">
    <service class="Cerise\SalesRule\Api\Coupons" method="deleteById"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/generate" method="POST">
    <service class="Cerise\SalesRule\Api\Coupons" method="generate"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/deleteByIds" method="POST">
    <service class="Cerise\SalesRule\Api\Coupons" method="deleteByIds"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/coupons/deleteByCodes" method="POST">
    <service class="Cerise\SalesRule\Api\Coupons" method="deleteByCodes"/>
    <resources>
      <resource ref="Cerise_SalesRule::quote"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/coupons" method="GET">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="get"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/coupons/:couponCode" method="PUT">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="set"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/guest-carts/:cartId/coupons" method="DELETE">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="remove"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/carts/mine/coupons" method="GET">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="get"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/coupons/:couponCode" method="PUT">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="set"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
  <route url="/V1/carts/mine/coupons" method="DELETE">
    <service class="Cerise\SalesRule\Api\CouponManagement" method="remove"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="cartId" force="true">%cart_id%</parameter>
    </data>
  </route>
</routes>
