<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="content">
      <block name="home.hero" class="Cerise\Catalog\Block\Home\Hero"/>
      <block name="home.categories" class="Cerise\Catalog\Block\Home\CategoryTiles"/>
      <block name="home.new" class="Cerise\Catalog\Block\Product\NewProduct">
        <arguments>
          <argument name="title" xsi:type="string" translate="true">New arrivals</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
