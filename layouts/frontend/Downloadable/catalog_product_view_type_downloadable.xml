<?xml version="1.0"?>
<page>
  <body>
    <attribute name="class" value="page-product-downloadable"/>
    <referenceBlock name="product.info.options.wrapper">
      <block name="product.info.downloadable.options" as="type_downloadable_options" class="Cerise\Downloadable\Block\Catalog\Product\Links" before="-"/>
    </referenceBlock>
  </body>
</page>
