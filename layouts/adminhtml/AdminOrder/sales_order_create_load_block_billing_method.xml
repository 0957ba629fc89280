<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_create_methods">
      <block name="billing_method" class="Cerise\AdminOrder\Block\PaymentMethod">
        <block name="order_create_purchaseorder" as="purchaseorder" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/purchase-order"/>
      </block>
    </referenceContainer>
  </body>
</page>
