<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="customer_account_navigation">
      <block name="customer-account-navigation-newsletter-subscriptions-link" class="Cerise\Framework\View\Element\Html\Link\Current"
        ifconfig="newsletter/general/active">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Newsletter</argument>
          <argument name="path" xsi:type="string">newsletter/manage</argument>
          <argument name="sortOrder" xsi:type="number">40</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
