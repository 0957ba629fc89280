<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="product.info.main">
      <block name="widgets.product.info.main" class="Cerise\Widget\Block\Slot" after="-">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Below the product details</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
