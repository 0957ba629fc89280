<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="product.info.main">
      <block name="example.new_badge" class="Example\CatalogExtras\Block\NewBadge"/>
      <block name="example.same_day" class="Example\CatalogExtras\Block\SameDay" after="product.info"/>
    </referenceContainer>
    <!-- Moves come after `before` and `after`, and the core moves the title to the top. So only a move gets above it. -->
    <move element="example.new_badge" destination="product.info.main" before="-"/>
    <referenceBlock name="product.info.details">
      <block name="example.size_guide" class="Example\CatalogExtras\Block\SizeGuide" group="detailed_info">
        <arguments>
          <argument name="title" xsi:type="string" translate="true">Size guide</argument>
          <argument name="sort_order" xsi:type="number">15</argument>
        </arguments>
        <block name="example.size_guide.text" class="Cerise\Cms\Block\Block">
          <arguments>
            <argument name="block_id" xsi:type="string">example-size-guide</argument>
          </arguments>
        </block>
      </block>
    </referenceBlock>
  </body>
</page>
