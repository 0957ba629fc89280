<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <update handle="layered_navigation"/>
  <body>
    <referenceContainer name="sidebar.main">
      <block name="catalogsearch.leftnav" class="Cerise\LayeredNavigation\Block\Navigation" before="-">
        <arguments>
          <argument name="list" xsi:type="string">search_result_list</argument>
          <argument name="in_search" xsi:type="boolean">true</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
