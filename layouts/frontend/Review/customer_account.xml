<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="customer_account_navigation">
      <block name="customer-account-navigation-product-reviews-link" class="Cerise\Framework\View\Element\Html\Link\Current"
        ifconfig="catalog/review/active">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Reviews</argument>
          <argument name="path" xsi:type="string">review/customer</argument>
          <argument name="sortOrder" xsi:type="number">50</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
