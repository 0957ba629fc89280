<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="catalog_low_stock_listing"/>
    </referenceContainer>
  </body>
</page>
