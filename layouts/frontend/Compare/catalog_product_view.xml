<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="product.info.addto">
      <block name="view.addto.compare" template="Cerise_Compare::button" ifconfig="catalog/compare/active"/>
    </referenceBlock>
  </body>
</page>
