<?xml version="1.0"?>
<layout xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <container name="recently_viewed.root">
    <block name="recently_viewed.list" class="Cerise\RecentlyViewed\Block\Cards" ifconfig="catalog/recently_products/active">
      <arguments>
        <argument name="limit" xsi:type="number">4</argument>
      </arguments>
    </block>
  </container>
</layout>
