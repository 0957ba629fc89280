<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\SalesRule\Api\CartRules" type="Cerise\SalesRule\Model\RuleRepository"/>
  <preference for="Cerise\SalesRule\Api\Coupons" type="Cerise\SalesRule\Model\CouponRepository"/>
  <preference for="Cerise\SalesRule\Api\CouponManagement" type="Cerise\SalesRule\Model\CartCoupons"/>
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="ruleUsage" xsi:type="object">Cerise\SalesRule\Model\UsageAudit</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Quote\Model\TotalsCollector">
    <arguments>
      <argument name="collectors" xsi:type="array">
        <item name="discount" xsi:type="object" sortOrder="300">Cerise\SalesRule\Model\Total\Discount</item>
        <item name="shipping_discount" xsi:type="object" sortOrder="400">Cerise\SalesRule\Model\Total\ShippingDiscount</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\SalesRule\Api\CartConditions">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="cart" xsi:type="object" sortOrder="10">Cerise\SalesRule\Model\Condition\Cart</item>
        <item name="found" xsi:type="object" sortOrder="20">Cerise\SalesRule\Model\Condition\Found</item>
        <item name="subselect" xsi:type="object" sortOrder="30">Cerise\SalesRule\Model\Condition\Subselect</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\SalesRule\Api\ItemConditions">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="product" xsi:type="object" sortOrder="10">Cerise\SalesRule\Model\Condition\Product</item>
        <item name="item" xsi:type="object" sortOrder="20">Cerise\SalesRule\Model\Condition\Item</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\SalesRule\Api\DiscountActions">
    <arguments>
      <argument name="actions" xsi:type="array">
        <item name="by_percent" xsi:type="object" sortOrder="10">Cerise\SalesRule\Model\Action\ByPercent</item>
        <item name="by_fixed" xsi:type="object" sortOrder="20">Cerise\SalesRule\Model\Action\ByFixed</item>
        <item name="cart_fixed" xsi:type="object" sortOrder="30">Cerise\SalesRule\Model\Action\CartFixed</item>
        <item name="buy_x_get_y" xsi:type="object" sortOrder="40">Cerise\SalesRule\Model\Action\BuyXGetY</item>
      </argument>
    </arguments>
  </type>
  <virtualType name="Cerise\SalesRule\Ui\BackToRules" type="Cerise\UiForm\Api\Button\Back">
    <arguments>
      <argument name="path" xsi:type="string">sales_rule/promo_quote/index</argument>
    </arguments>
  </virtualType>
</config>
