<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="customer_account_navigation">
      <block name="customer-account-navigation-wish-list-link" class="Cerise\Framework\View\Element\Html\Link\Current"
        ifconfig="wishlist/general/active">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Wish list</argument>
          <argument name="path" xsi:type="string">wishlist</argument>
          <argument name="sortOrder" xsi:type="number">210</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
