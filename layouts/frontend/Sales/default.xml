<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="footer_links">
      <block name="sales-guest-form-link" class="Cerise\Framework\View\Element\Html\Link\Current">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Find your order</argument>
          <argument name="path" xsi:type="string">sales/guest/form</argument>
          <argument name="sortOrder" xsi:type="number">30</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
