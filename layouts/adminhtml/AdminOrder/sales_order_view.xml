<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="sales_order_actions">
      <block name="order_reorder" class="Cerise\Sales\Block\OrderView" template="Cerise_AdminOrder::reorder" aclResource="Cerise_Sales::reorder" before="-"/>
    </referenceContainer>
  </body>
</page>
