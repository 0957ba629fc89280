<?xml version="1.0"?>
<config>
  <event name="sales_order_place_after">
    <observer name="sales_email_order" instance="Cerise\SalesEmail\Observer\ConfirmPlacedOrder"/>
  </event>
  <event name="sales_order_state_change_after">
    <observer name="sales_email_order" instance="Cerise\SalesEmail\Observer\ConfirmPaidOrder"/>
  </event>
  <event name="sales_order_invoice_save_after">
    <observer name="sales_email_document" instance="Cerise\SalesEmail\Observer\SendDocument"/>
  </event>
  <event name="sales_order_invoice_pay">
    <observer name="sales_email_document" instance="Cerise\SalesEmail\Observer\SendDocument"/>
  </event>
  <event name="sales_order_shipment_save_after">
    <observer name="sales_email_document" instance="Cerise\SalesEmail\Observer\SendDocument"/>
  </event>
  <event name="sales_order_shipment_track_save_after">
    <observer name="sales_email_document" instance="Cerise\SalesEmail\Observer\SendDocument"/>
  </event>
  <event name="sales_order_creditmemo_save_after">
    <observer name="sales_email_document" instance="Cerise\SalesEmail\Observer\SendDocument"/>
  </event>
  <event name="sales_order_comment_add_after">
    <observer name="sales_email_comment" instance="Cerise\SalesEmail\Observer\SendComment"/>
  </event>
  <event name="order_cancel_after">
    <observer name="sales_email_cancellation" instance="Cerise\SalesEmail\Observer\SendCancellation"/>
  </event>
</config>
