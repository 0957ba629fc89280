<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_address_edit" class="Cerise\Customer\Block\Address\Edit"/>
    </referenceContainer>
  </body>
</page>
