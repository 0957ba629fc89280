<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="order_create_addresses">
      <block name="billing_address" class="Cerise\AdminOrder\Block\Address">
        <arguments>
          <argument name="type" xsi:type="string">billing</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
