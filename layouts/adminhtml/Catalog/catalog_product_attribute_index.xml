<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="product_attributes_grid"/>
    </referenceContainer>
  </body>
</page>
