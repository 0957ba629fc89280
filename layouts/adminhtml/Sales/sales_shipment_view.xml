<?xml version="1.0"?>
<page>
  <update handle="sales_document_view"/>
  <body>
    <referenceContainer name="sales_document_main">
      <block name="shipment_tracking" class="Cerise\Sales\Block\DocumentView" template="Cerise_Sales::document/tracks">
        <block name="shipment_add_track" class="Cerise\Sales\Block\Adminhtml\OrderForm" template="Cerise_Sales::form/track" aclResource="Cerise_Sales::ship"/>
      </block>
    </referenceContainer>
  </body>
</page>
