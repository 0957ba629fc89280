<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <attribute name="class" value="page-product-grouped"/>
    <referenceBlock name="product.info.options.wrapper">
      <block name="product.info.grouped" class="Cerise\GroupedProduct\Block\Product\View\Type\Grouped" before="-"/>
    </referenceBlock>
    <referenceBlock name="product.info.addtocart.additional">
      <arguments>
        <argument name="hide_quantity" xsi:type="boolean">true</argument>
      </arguments>
    </referenceBlock>
  </body>
</page>
