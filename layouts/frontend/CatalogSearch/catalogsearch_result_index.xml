<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="2columns-left">
  <body>
    <referenceContainer name="columns.top">
      <block name="search.result" class="Cerise\CatalogSearch\Block\Result" after="page.main.title"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="search_result_list" class="Cerise\Catalog\Block\Product\ListProduct">
        <arguments>
          <argument name="default_order" xsi:type="string">relevance</argument>
          <argument name="orders" xsi:type="array">
            <item name="relevance" xsi:type="array">
              <item name="label" xsi:type="string" translate="true">Best match</item>
            </item>
            <item name="price" xsi:type="array">
              <item name="label" xsi:type="string" translate="true">Price: low to high</item>
              <item name="sort" xsi:type="string">price</item>
            </item>
            <item name="price_desc" xsi:type="array">
              <item name="label" xsi:type="string" translate="true">Price: high to low</item>
              <item name="sort" xsi:type="string">price</item>
              <item name="direction" xsi:type="string">desc</item>
            </item>
            <item name="name" xsi:type="array">
              <item name="label" xsi:type="string" translate="true">Name: A to Z</item>
              <item name="sort" xsi:type="string">name</item>
            </item>
            <item name="newest" xsi:type="array">
              <item name="label" xsi:type="string" translate="true">Newest</item>
              <item name="sort" xsi:type="string">newest</item>
            </item>
          </argument>
        </arguments>
        <block name="category.product.type.details.renderers" as="details.renderers" class="Cerise\Framework\View\Element\Text\ListText"/>
        <block name="catalogsearch.product.addto" as="addto" class="Cerise\Framework\View\Element\Text\ListText"/>
        <block name="product_list_toolbar" as="toolbar" template="Cerise_Catalog::product/list/toolbar">
          <block name="product_list_toolbar_pager" as="pager" template="Cerise_Catalog::product/list/pager"/>
        </block>
      </block>
    </referenceContainer>
  </body>
</page>
