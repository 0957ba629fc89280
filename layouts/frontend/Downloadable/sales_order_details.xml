<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="downloadable.order.downloads" class="Cerise\Downloadable\Block\OrderPurchases" template="Cerise_Downloadable::order/downloads"
        after="order_items"/>
    </referenceContainer>
  </body>
</page>
