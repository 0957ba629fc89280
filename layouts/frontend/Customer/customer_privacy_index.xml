<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_privacy" class="Cerise\Customer\Block\Form\Plain" template="Cerise_Customer::account/privacy"/>
    </referenceContainer>
  </body>
</page>
