<?xml version="1.0"?>
<page>
  <update handle="sales_order_create_load_block_form_account"/>
  <update handle="sales_order_create_load_block_items"/>
  <update handle="sales_order_create_load_block_search"/>
  <update handle="sales_order_create_load_block_billing_address"/>
  <update handle="sales_order_create_load_block_shipping_address"/>
  <update handle="sales_order_create_load_block_shipping_method"/>
  <update handle="sales_order_create_load_block_billing_method"/>
  <update handle="sales_order_create_load_block_comment"/>
  <update handle="sales_order_create_load_block_totals"/>
  <body>
    <referenceContainer name="content">
      <block name="order_create_form" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/form">
        <block name="data" template="Cerise_AdminOrder::create/data">
          <container name="order_create_customer" label="Customer"/>
          <container name="order_create_items" label="Items"/>
          <container name="order_create_addresses" label="Addresses"/>
          <container name="order_create_methods" label="Shipping and Payment" htmlTag="div" htmlClass="grid grid-cols-1 gap-4 md:grid-cols-2"/>
          <container name="additional_area" label="Additional Area"/>
          <container name="sidebar" label="Summary Column"/>
        </block>
      </block>
    </referenceContainer>
  </body>
</page>
