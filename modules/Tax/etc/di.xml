<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Tax\Api\TaxClasses" type="Cerise\Tax\Model\ClassRepository"/>
  <preference for="Cerise\Tax\Api\TaxRates" type="Cerise\Tax\Model\RateRepository"/>
  <preference for="Cerise\Tax\Api\TaxRules" type="Cerise\Tax\Model\RuleRepository"/>
  <preference for="Cerise\Catalog\Model\Product\Attribute\Source\TaxClass" type="Cerise\Tax\Model\TaxClass\Source\Product"/>
  <virtualType name="Cerise\Tax\Model\TaxClass\Source\Product" type="Cerise\Tax\Model\Source\Classes">
    <arguments>
      <argument name="offersNone" xsi:type="boolean">true</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Tax\Model\TaxClass\Source\Customer" type="Cerise\Tax\Model\Source\Classes">
    <arguments>
      <argument name="type" xsi:type="string">CUSTOMER</argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Quote\Model\TotalsCollector">
    <arguments>
      <argument name="collectors" xsi:type="array">
        <item name="tax_subtotal" xsi:type="object" sortOrder="200">Cerise\Tax\Model\Total\Subtotal</item>
        <item name="tax_shipping" xsi:type="object" sortOrder="375">Cerise\Tax\Model\Total\Shipping</item>
        <item name="tax" xsi:type="object" sortOrder="450">Cerise\Tax\Model\Total\Tax</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Api\PriceDisplay">
    <plugin name="tax_catalog_prices" type="Cerise\Tax\Plugin\CatalogPrices"/>
  </type>
</config>
