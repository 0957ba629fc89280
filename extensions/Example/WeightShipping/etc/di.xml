<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Shipping\Model\CarrierPool">
    <arguments>
      <argument name="carriers" xsi:type="array">
        <item name="byweight" xsi:type="object">Example\WeightShipping\Model\WeightCarrier</item>
      </argument>
    </arguments>
  </type>
</config>
