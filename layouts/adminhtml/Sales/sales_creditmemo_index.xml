<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="sales_order_creditmemo_grid"/>
    </referenceContainer>
  </body>
</page>
