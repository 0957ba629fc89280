<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="cart.summary">
      <block name="checkout.cart.coupon" as="coupon" class="Cerise\SalesRule\Block\Coupon" before="checkout.cart.totals.container"/>
    </referenceContainer>
  </body>
</page>
