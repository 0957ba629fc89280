<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="footer_links">
      <block name="catalog.compare.link" class="Cerise\Framework\View\Element\Html\Link\Current" ifconfig="catalog/compare/active">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Compare products</argument>
          <argument name="path" xsi:type="string">compare</argument>
          <argument name="sortOrder" xsi:type="number">25</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
