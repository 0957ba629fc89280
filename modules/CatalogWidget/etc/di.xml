<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Catalog\Block\Product\Widget\NewWidget" type="Cerise\CatalogWidget\Block\Product\NewProducts"/>
  <virtualType name="Cerise\Catalog\Block\Product\Widget\Link" type="Cerise\CatalogWidget\Block\Product\Link"/>
  <virtualType name="Cerise\Catalog\Block\Category\Widget\Link" type="Cerise\CatalogWidget\Block\Category\Link"/>
  <virtualType name="Cerise\Catalog\Block\Adminhtml\Category\Widget\Chooser" type="Cerise\CatalogWidget\Ui\CategoryChooser"/>
  <virtualType name="Cerise\Catalog\Block\Adminhtml\Product\Widget\Chooser" type="Cerise\CatalogWidget\Ui\ProductChooser"/>
  <virtualType name="Cerise\Catalog\Model\Config\Source\Category" type="Cerise\CatalogWidget\Ui\CategoryChooser"/>
  <type name="Cerise\Widget\Model\Places">
    <arguments>
      <argument name="pageTypes" xsi:type="array">
        <item name="catalog_category_view" xsi:type="string" translatable="true">Category pages</item>
        <item name="catalog_product_view" xsi:type="string" translatable="true">Product pages</item>
      </argument>
      <argument name="entities" xsi:type="array">
        <item name="catalog_category_view" xsi:type="array">
          <item name="label" xsi:type="string" translatable="true">Chosen categories</item>
          <item name="chooser" xsi:type="object">Cerise\Catalog\Block\Adminhtml\Category\Widget\Chooser</item>
        </item>
        <item name="catalog_product_view" xsi:type="array">
          <item name="label" xsi:type="string" translatable="true">Chosen products</item>
          <item name="chooser" xsi:type="object">Cerise\Catalog\Block\Adminhtml\Product\Widget\Chooser</item>
        </item>
      </argument>
    </arguments>
  </type>
  <virtualType name="Cerise\CatalogWidget\Block\Product\Widget\Conditions" type="Cerise\CatalogWidget\Ui\ConditionsChooser"/>
</config>
