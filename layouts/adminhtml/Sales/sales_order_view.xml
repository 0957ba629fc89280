<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="page.title">
      <block name="order_status" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/status"/>
    </referenceBlock>
    <referenceContainer name="page.main.actions">
      <block name="sales_order_back" template="Cerise_Sales::order/view/back" before="-"/>
      <container name="sales_order_actions" label="Order Actions"/>
    </referenceContainer>
    <referenceContainer name="content">
      <container name="sales_order_view" htmlTag="div" htmlClass="order-view">
        <container name="sales_order_main" label="Order Main Column" htmlTag="div" htmlClass="admin-stack">
          <block name="order_items" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/items"/>
          <block name="order_totals" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/totals"/>
          <container name="order_documents" label="Invoices, Shipments and Credit Memos"/>
          <block name="order_history" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/history"/>
        </container>
        <container name="sales_order_side" label="Order Side Column" htmlTag="div" htmlClass="admin-stack">
          <block name="order_info" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/info">
            <container name="extra_customer_info"/>
          </block>
          <block name="order_shipping_view" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/shipping"/>
          <block name="order_payment" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/payment">
            <container name="payment_additional_info"/>
          </block>
          <container name="order_additional_info"/>
        </container>
      </container>
    </referenceContainer>
  </body>
</page>
