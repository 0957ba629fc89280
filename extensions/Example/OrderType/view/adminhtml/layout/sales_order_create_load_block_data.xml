<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="additional_area">
      <block name="example_order_origin" class="Cerise\AdminOrder\Block\Area" template="Example_OrderType::field"/>
    </referenceContainer>
  </body>
</page>
