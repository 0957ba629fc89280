<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_CheckoutAgreements::sales_checkoutagreement" title="Terms and conditions" module="Cerise_CheckoutAgreements" resource="Cerise_CheckoutAgreements::checkoutagreement" parent="Cerise_Backend::stores_settings" sortOrder="30" action="checkout/agreement/index"/>
  </menu>
</config>
