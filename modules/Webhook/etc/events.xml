<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="sales_order_state_change_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="sales_order_invoice_save_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="sales_order_shipment_save_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="sales_order_creditmemo_save_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="order_cancel_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishOrder"/>
  </event>
  <event name="catalog_product_save_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishSavedProducts"/>
  </event>
  <event name="catalog_product_delete_before">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishDeletedProducts"/>
  </event>
  <event name="inventory_stock_changed">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishStock"/>
  </event>
  <event name="customer_save_after">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishCustomer"/>
  </event>
  <event name="customer_delete_before">
    <observer name="webhook" instance="Cerise\Webhook\Observer\PublishCustomer"/>
  </event>
  <event name="minute_passed">
    <observer name="webhook" instance="Cerise\Webhook\Observer\SendDueMessages"/>
  </event>
</config>
