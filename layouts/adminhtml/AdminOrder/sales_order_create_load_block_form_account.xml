<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_create_customer">
      <block name="form_account" class="Cerise\AdminOrder\Block\Account">
        <block name="customer_search" class="Cerise\AdminOrder\Block\CustomerSearch"/>
        <container name="form_account_additional" label="Additional Customer Fields"/>
      </block>
    </referenceContainer>
  </body>
</page>
