<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="sales.order.history" class="Cerise\Sales\Block\Storefront\History"/>
    </referenceContainer>
  </body>
</page>
