<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="2columns-left">
  <body>
    <referenceContainer name="page.top">
      <block name="catalog.breadcrumbs" class="Cerise\Catalog\Block\Breadcrumbs"/>
    </referenceContainer>
    <referenceContainer name="columns.top">
      <container name="category.view.container" htmlTag="div" htmlClass="category-view" after="-">
        <block name="category.image" class="Cerise\Catalog\Block\Category\View" template="Cerise_Catalog::category/image"/>
        <block name="category.description" class="Cerise\Catalog\Block\Category\Description"/>
        <block name="category.children" class="Cerise\Catalog\Block\Category\Children"/>
        <block name="category.cms" class="Cerise\Framework\View\Element\Text\ListText"/>
      </container>
    </referenceContainer>
    <move element="page.main.title" destination="category.view.container" before="category.description"/>
    <referenceContainer name="content">
      <block name="category.products" class="Cerise\Framework\View\Element\Text\ListText">
        <block name="category.products.list" as="product_list" class="Cerise\Catalog\Block\Product\ListProduct">
          <arguments>
            <argument name="orders" xsi:type="array">
              <item name="position" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Featured</item>
                <item name="sort" xsi:type="string">position</item>
              </item>
              <item name="newest" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Newest</item>
                <item name="sort" xsi:type="string">newest</item>
              </item>
              <item name="price" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Price: low to high</item>
                <item name="sort" xsi:type="string">price</item>
                <item name="direction" xsi:type="string">asc</item>
              </item>
              <item name="price_desc" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Price: high to low</item>
                <item name="sort" xsi:type="string">price</item>
                <item name="direction" xsi:type="string">desc</item>
              </item>
              <item name="name" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Name: A to Z</item>
                <item name="sort" xsi:type="string">name</item>
                <item name="direction" xsi:type="string">asc</item>
              </item>
              <item name="name_desc" xsi:type="array">
                <item name="label" xsi:type="string" translate="true">Name: Z to A</item>
                <item name="sort" xsi:type="string">name</item>
                <item name="direction" xsi:type="string">desc</item>
              </item>
            </argument>
          </arguments>
          <container name="category.product.list.additional" as="additional"/>
          <block name="category.product.type.details.renderers" as="details.renderers" class="Cerise\Framework\View\Element\Text\ListText"/>
          <block name="category.product.addto" as="addto" class="Cerise\Framework\View\Element\Text\ListText"/>
          <block name="product_list_toolbar" as="toolbar" template="Cerise_Catalog::product/list/toolbar">
            <block name="product_list_toolbar_pager" as="pager" template="Cerise_Catalog::product/list/pager"/>
          </block>
        </block>
      </block>
    </referenceContainer>
  </body>
</page>
