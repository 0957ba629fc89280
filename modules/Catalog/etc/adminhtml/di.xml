<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Catalog\Ui\DataProvider\Product\Form\Modifier\Pool" type="Cerise\Ui\DataProvider\Modifier\Pool">
    <arguments>
      <argument name="modifiers" xsi:type="array">
        <item name="eav" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\Eav</item>
          <item name="sortOrder" xsi:type="number">10</item>
        </item>
        <item name="general" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\General</item>
          <item name="sortOrder" xsi:type="number">20</item>
        </item>
        <item name="images" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\Gallery</item>
          <item name="sortOrder" xsi:type="number">30</item>
        </item>
        <item name="inventory" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\Inventory</item>
          <item name="sortOrder" xsi:type="number">40</item>
        </item>
        <item name="tierPrice" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\TierPrices</item>
          <item name="sortOrder" xsi:type="number">50</item>
        </item>
        <item name="related" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Catalog\Ui\Product\Section\Related</item>
          <item name="sortOrder" xsi:type="number">60</item>
        </item>
      </argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Catalog\Ui\Product\ProductForm">
    <arguments>
      <argument name="pool" xsi:type="object">Cerise\Catalog\Ui\DataProvider\Product\Form\Modifier\Pool</argument>
    </arguments>
  </type>
  <virtualType name="Cerise\Catalog\Ui\Product\Button\Back" type="Cerise\UiForm\Api\Button\Back">
    <arguments>
      <argument name="path" xsi:type="string">catalog/product/index</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Catalog\Ui\Product\Button\Delete" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this product? Its orders stay. This cannot be undone.</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Catalog\Ui\Category\DeleteButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this category and its subcategories? Their products stay. This cannot be undone.</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Catalog\Ui\Set\DeleteButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this attribute set? Its attributes stay.</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Catalog\Ui\Attribute\DeleteQuestion" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this attribute, with its value in every product? This cannot be undone.</argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Catalog\Ui\Attribute\DeleteButton">
    <arguments>
      <argument name="button" xsi:type="object">Cerise\Catalog\Ui\Attribute\DeleteQuestion</argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Ui\Stock\LedgerReasons">
    <arguments>
      <argument name="labels" xsi:type="array">
        <item name="product_saved" xsi:type="string" translatable="true">Product saved</item>
        <item name="mass_update" xsi:type="string" translatable="true">Mass update</item>
        <item name="order_placed" xsi:type="string" translatable="true">Order placed</item>
        <item name="import" xsi:type="string" translatable="true">Import</item>
      </argument>
    </arguments>
  </type>
</config>
