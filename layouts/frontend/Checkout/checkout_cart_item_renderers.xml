<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="checkout.cart.item.renderers">
      <block name="checkout.cart.item.renderers.default" as="default" template="Cerise_Checkout::cart/item/default"/>
    </referenceBlock>
  </body>
</page>
