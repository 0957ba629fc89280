<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <update handle="layered_navigation"/>
  <body>
    <referenceContainer name="sidebar.main">
      <block name="catalog.leftnav" class="Cerise\LayeredNavigation\Block\Navigation" before="-">
        <arguments>
          <argument name="list" xsi:type="string">category.products.list</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
