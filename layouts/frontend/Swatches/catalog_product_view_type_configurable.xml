<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="product.info.options.configurable" remove="true"/>
    <referenceBlock name="product.info.options.wrapper">
      <block name="product.info.options.swatches" as="swatch_options" class="Cerise\ConfigurableProduct\Block\Product\View\Type\Configurable" template="Cerise_Swatches::product/view/renderer" before="-"/>
    </referenceBlock>
  </body>
</page>
