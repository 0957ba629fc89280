<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer.wishlist" class="Cerise\Wishlist\Block\Items"/>
    </referenceContainer>
  </body>
</page>
