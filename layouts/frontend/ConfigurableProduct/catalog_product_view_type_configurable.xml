<?xml version="1.0"?>
<page>
  <body>
    <attribute name="class" value="page-product-configurable"/>
    <referenceBlock name="product.info.options.wrapper">
      <block name="product.info.options.configurable" as="options_configurable" class="Cerise\ConfigurableProduct\Block\Product\View\Type\Configurable" before="-"/>
    </referenceBlock>
  </body>
</page>
