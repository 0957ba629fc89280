<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_create_methods">
      <block name="shipping_method" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/shipping-method"/>
    </referenceContainer>
  </body>
</page>
