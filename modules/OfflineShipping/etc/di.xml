<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Shipping\Model\CarrierPool">
    <arguments>
      <argument name="carriers" xsi:type="array">
        <item name="flatrate" xsi:type="object">Cerise\OfflineShipping\Model\Carrier\Flatrate</item>
      </argument>
    </arguments>
  </type>
</config>
