<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="product.info.addto">
      <block name="view.addto.wishlist" template="Cerise_Wishlist::button" before="-" ifconfig="wishlist/general/active"/>
    </referenceBlock>
  </body>
</page>
