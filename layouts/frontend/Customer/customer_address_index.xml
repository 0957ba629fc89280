<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="address_book" class="Cerise\Customer\Block\Address\Book"/>
    </referenceContainer>
  </body>
</page>
