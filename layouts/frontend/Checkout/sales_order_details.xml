<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="order.status">
      <block name="sales.order.reorder" template="Cerise_Checkout::reorder"/>
    </referenceBlock>
  </body>
</page>
