<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_additional_info">
      <block name="order_downloads" class="Cerise\Downloadable\Block\OrderPurchases" template="Cerise_Downloadable::order/downloads"/>
    </referenceContainer>
  </body>
</page>
