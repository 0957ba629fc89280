<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order.success.additional.info">
      <block name="downloadable.checkout.success" class="Cerise\Downloadable\Block\OrderPurchases" template="Cerise_Downloadable::order/downloads"/>
    </referenceContainer>
  </body>
</page>
