<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_additional_info">
      <block name="example.order_note" class="Cerise\Sales\Block\OrderView" template="Example_OrderNotes::note"/>
    </referenceContainer>
  </body>
</page>
