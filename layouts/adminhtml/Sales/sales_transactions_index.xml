<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="sales_transaction_grid"/>
    </referenceContainer>
  </body>
</page>
