<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="customer_account_navigation">
      <block name="example.contact_link" class="Cerise\Framework\View\Element\Html\Link\Current">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Contact preferences</argument>
          <argument name="path" xsi:type="string">preferences/contact</argument>
          <argument name="sortOrder" xsi:type="number">100</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
