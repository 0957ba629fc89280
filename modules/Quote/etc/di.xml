<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Quote\Api\Carts" type="Cerise\Quote\Model\StoredCarts"/>
  <preference for="Cerise\Quote\Api\CustomerCarts" type="Cerise\Quote\Model\OwnedCarts"/>
  <preference for="Cerise\Quote\Api\CartItems" type="Cerise\Quote\Model\CheckedCartItems"/>
  <preference for="Cerise\Quote\Api\CollectTotals" type="Cerise\Quote\Model\TotalsCollector"/>
  <preference for="Cerise\Quote\Api\CartManagement" type="Cerise\Quote\Model\Rest\CartService"/>
  <preference for="Cerise\Quote\Api\CartItemRepository" type="Cerise\Quote\Model\Rest\CartItemService"/>
  <type name="Cerise\Quote\Model\TotalsCollector">
    <arguments>
      <argument name="collectors" xsi:type="array">
        <item name="subtotal" xsi:type="object" sortOrder="100">Cerise\Quote\Model\Total\Subtotal</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Quote\Model\Rest\ItemPayloads">
    <arguments>
      <argument name="processors" xsi:type="array">
        <item name="configurable" xsi:type="object">Cerise\Quote\Model\Rest\ConfigurableOptions</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Webapi\Rest">
    <arguments>
      <argument name="parameterOverriders" xsi:type="array">
        <item name="cart_id" xsi:type="object">Cerise\Quote\Model\Rest\MyCartService</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="cart" xsi:type="object">Cerise\Quote\Model\CartData</item>
      </argument>
    </arguments>
  </type>
</config>
