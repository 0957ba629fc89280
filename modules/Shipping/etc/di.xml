<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Shipping\Model\Config\Source\Allspecificcountries" type="Cerise\Quote\Model\Config\Source\Allspecificcountries"/>
  <type name="Cerise\Quote\Model\TotalsCollector">
    <arguments>
      <argument name="collectors" xsi:type="array">
        <item name="shipping" xsi:type="object" sortOrder="350">Cerise\Shipping\Model\Total\Shipping</item>
      </argument>
    </arguments>
  </type>
</config>
