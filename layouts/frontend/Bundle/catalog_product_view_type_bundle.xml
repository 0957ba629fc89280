<?xml version="1.0"?>
<page>
  <body>
    <attribute name="class" value="page-product-bundle"/>
    <referenceBlock name="product.info.options.wrapper">
      <block name="product.info.bundle.options" as="type_bundle_options" class="Cerise\Bundle\Block\Product\View\Type\Bundle" before="-"/>
    </referenceBlock>
  </body>
</page>
