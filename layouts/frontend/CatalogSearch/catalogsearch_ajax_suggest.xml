<?xml version="1.0"?>
<layout xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <container name="root">
    <block name="search.suggestions" class="Cerise\CatalogSearch\Block\Suggestions">
      <arguments>
        <argument name="limit" xsi:type="number">6</argument>
      </arguments>
    </block>
  </container>
</layout>
