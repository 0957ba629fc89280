<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="order.status" class="Cerise\Sales\Block\Storefront\OrderView" template="Cerise_Sales::order/view/status"/>
      <block name="order_items" class="Cerise\Sales\Block\Storefront\OrderView" template="Cerise_Sales::order/view/items"/>
      <block name="sales.order.shipment" class="Cerise\Sales\Block\Storefront\OrderView" template="Cerise_Sales::order/view/shipments"/>
      <block name="sales.order.invoice" class="Cerise\Sales\Block\Storefront\OrderView" template="Cerise_Sales::order/view/invoices"/>
      <block name="sales.order.info" class="Cerise\Sales\Block\Storefront\OrderView" template="Cerise_Sales::order/view/info"/>
    </referenceContainer>
  </body>
</page>
