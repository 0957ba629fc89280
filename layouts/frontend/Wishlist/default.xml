<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="top.links">
      <block name="wish-list-link" class="Cerise\Customer\Block\Account\HeaderLink" ifconfig="wishlist/general/active">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Wish list</argument>
          <argument name="path" xsi:type="string">wishlist</argument>
          <argument name="sortOrder" xsi:type="number">60</argument>
          <argument name="audience" xsi:type="string">customers</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
