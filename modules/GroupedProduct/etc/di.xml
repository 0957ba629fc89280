<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Catalog\Api\ProductTypes">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="grouped" xsi:type="object" sortOrder="30">Cerise\GroupedProduct\Model\GroupedType</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Eav\Api\EntityHandlers">
    <arguments>
      <argument name="readHandlers" xsi:type="array">
        <item name="catalog_product" xsi:type="array">
          <item name="grouped" xsi:type="object">Cerise\GroupedProduct\Model\ReadHandler</item>
        </item>
      </argument>
      <argument name="saveHandlers" xsi:type="array">
        <item name="catalog_product" xsi:type="array">
          <item name="grouped" xsi:type="object">Cerise\GroupedProduct\Model\SaveHandler</item>
        </item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Model\Rest\ProductService">
    <arguments>
      <argument name="presenters" xsi:type="array">
        <item name="grouped" xsi:type="object">Cerise\GroupedProduct\Model\RestPresenter</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Quote\Model\Rest\ItemPayloads">
    <arguments>
      <argument name="processors" xsi:type="array">
        <item name="grouped" xsi:type="object">Cerise\GroupedProduct\Model\CartOptions</item>
      </argument>
    </arguments>
  </type>
</config>
