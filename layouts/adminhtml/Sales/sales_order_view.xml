<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="page.title">
      <block name="order_status" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/status"/>
    </referenceBlock>
    <referenceContainer name="page.main.actions">
      <block name="sales_order_back" template="Cerise_Sales::order/view/back" before="-"/>
      <container name="sales_order_actions" label="Order Actions">
        <block name="order_buttons" class="Cerise\Sales\Block\Adminhtml\ActionButtons" after="-"/>
      </container>
    </referenceContainer>
    <referenceContainer name="content">
      <container name="sales_order_view" htmlTag="div" htmlClass="order-view">
        <container name="sales_order_main" label="Order Main Column" htmlTag="div" htmlClass="admin-stack">
          <block name="order_items" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/items"/>
          <block name="order_totals" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/totals"/>
          <container name="order_documents" label="Invoices, Shipments and Credit Memos">
            <block name="order_document_list" class="Cerise\Sales\Block\Adminhtml\OrderRecords" template="Cerise_Sales::order/view/documents"/>
          </container>
          <block name="order_history" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/history">
            <block name="order_comment_form" class="Cerise\Sales\Block\Adminhtml\OrderForm" template="Cerise_Sales::form/comment" aclResource="Cerise_Sales::comment"/>
          </block>
        </container>
        <container name="sales_order_side" label="Order Side Column" htmlTag="div" htmlClass="admin-stack">
          <block name="order_info" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/info">
            <container name="extra_customer_info"/>
          </block>
          <block name="order_shipping_view" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/shipping">
            <block name="order_shipping_address_edit" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/edit-address" aclResource="Cerise_Sales::actions_edit">
              <arguments>
                <argument name="type" xsi:type="string">shipping</argument>
              </arguments>
            </block>
          </block>
          <block name="order_payment" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/payment">
            <container name="payment_additional_info"/>
            <block name="order_billing_address_edit" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/edit-address" aclResource="Cerise_Sales::actions_edit" as="edit_address">
              <arguments>
                <argument name="type" xsi:type="string">billing</argument>
              </arguments>
            </block>
          </block>
          <block name="order_transactions" class="Cerise\Sales\Block\Adminhtml\Transactions" template="Cerise_Sales::order/view/transactions" aclResource="Cerise_Sales::transactions"/>
          <container name="order_additional_info"/>
        </container>
      </container>
    </referenceContainer>
  </body>
</page>
