<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\CatalogRule\Api\CatalogRules" type="Cerise\CatalogRule\Model\RuleRepository"/>
  <type name="Cerise\Catalog\Api\Pricing">
    <arguments>
      <argument name="modifiers" xsi:type="array">
        <item name="catalog_rule" xsi:type="object" sortOrder="10">Cerise\CatalogRule\Model\RulePrices</item>
      </argument>
    </arguments>
  </type>
</config>
