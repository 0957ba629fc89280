<?xml version="1.0"?>
<config>
  <event name="sales_model_service_quote_submit_before">
    <observer name="checkout_agreements_require" instance="Cerise\CheckoutAgreements\Observer\RequireAgreements"/>
  </event>
</config>
