<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="order_create_items">
      <block name="items" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/items">
        <container name="order_item_extra_info" label="Below Each Item"/>
      </block>
    </referenceContainer>
  </body>
</page>
