<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="product.info.options">
      <block name="product.info.options.custom" class="Cerise\CustomOptions\Block\Product\View\Options"/>
    </referenceBlock>
  </body>
</page>
