<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="page.title">
      <block name="document_state" class="Cerise\Sales\Block\DocumentView" template="Cerise_Sales::document/state"/>
    </referenceBlock>
    <referenceContainer name="page.main.actions">
      <block name="sales_order_back" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/back" before="-"/>
      <container name="sales_document_actions" label="Document Actions">
        <block name="document_buttons" class="Cerise\Sales\Block\Adminhtml\ActionButtons"/>
      </container>
    </referenceContainer>
    <referenceContainer name="content">
      <container name="sales_document_view" htmlTag="div" htmlClass="order-view">
        <container name="sales_document_main" htmlTag="div" htmlClass="admin-stack">
          <block name="sales_document" class="Cerise\Sales\Block\DocumentView" template="Cerise_Sales::document/view"/>
        </container>
        <container name="sales_document_side" htmlTag="div" htmlClass="admin-stack">
          <block name="order_info" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/info"/>
          <block name="order_shipping_view" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/shipping"/>
          <block name="order_payment" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/payment"/>
        </container>
      </container>
    </referenceContainer>
  </body>
</page>
