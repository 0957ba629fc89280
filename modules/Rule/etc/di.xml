<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Rule\Api\ProductConditions">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="product" xsi:type="object" sortOrder="10">Cerise\Rule\Model\Condition\Product</item>
      </argument>
    </arguments>
  </type>
</config>
