<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="catalog_stock_ledger_listing"/>
    </referenceContainer>
  </body>
</page>
