<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="customer_account_navigation">
      <block name="customer-account-navigation-orders-link" class="Cerise\Framework\View\Element\Html\Link\Current">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">My orders</argument>
          <argument name="path" xsi:type="string">sales/order/history</argument>
          <argument name="sortOrder" xsi:type="number">230</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
