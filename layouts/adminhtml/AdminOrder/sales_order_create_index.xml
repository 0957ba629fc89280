<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <update handle="sales_order_create_load_block_data"/>
  <body>
    <referenceBlock name="menu">
      <arguments>
        <argument name="active" xsi:type="string">Cerise_Sales::sales_order</argument>
      </arguments>
    </referenceBlock>
  </body>
</page>
