<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_account_dashboard_info" class="Cerise\Customer\Block\Account\Dashboard"/>
      <block name="customer_account_dashboard_address" class="Cerise\Customer\Block\Address\Book" template="Cerise_Customer::account/dashboard/address"/>
    </referenceContainer>
  </body>
</page>
