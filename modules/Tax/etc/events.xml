<?xml version="1.0"?>
<config>
  <event name="sales_model_service_quote_submit_before">
    <observer name="tax_order_display" instance="Cerise\Tax\Observer\UseOrderDisplay"/>
  </event>
  <event name="customer_group_save_after">
    <observer name="tax_check_group_class" instance="Cerise\Tax\Observer\CheckGroupClass"/>
  </event>
</config>
