<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\ConfigurableProduct\Api\Variants" type="Cerise\ConfigurableProduct\Model\VariantPresenter"/>
  <type name="Cerise\Catalog\Api\ProductTypes">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="configurable" xsi:type="object" sortOrder="20">Cerise\ConfigurableProduct\Model\ConfigurableType</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Eav\Api\EntityHandlers">
    <arguments>
      <argument name="readHandlers" xsi:type="array">
        <item name="catalog_product" xsi:type="array">
          <item name="configurable" xsi:type="object">Cerise\ConfigurableProduct\Model\ReadHandler</item>
        </item>
      </argument>
      <argument name="saveHandlers" xsi:type="array">
        <item name="catalog_product" xsi:type="array">
          <item name="configurable" xsi:type="object">Cerise\ConfigurableProduct\Model\SaveHandler</item>
        </item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Model\Rest\ProductService">
    <arguments>
      <argument name="readHandlers" xsi:type="array">
        <item name="configurable" xsi:type="object">Cerise\ConfigurableProduct\Model\RestReadHandler</item>
      </argument>
      <argument name="presenters" xsi:type="array">
        <item name="configurable" xsi:type="object">Cerise\ConfigurableProduct\Model\RestPresenter</item>
      </argument>
    </arguments>
  </type>
</config>
