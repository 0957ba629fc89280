<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block name="sales_order_back" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/back" before="-"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="order_address_form" class="Cerise\Sales\Block\Adminhtml\AddressForm" template="Cerise_Sales::form/address"/>
    </referenceContainer>
  </body>
</page>
