<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="require.js">
      <block name="customer.customer.data" class="Cerise\Customer\Block\CustomerData"/>
    </referenceBlock>
  </body>
</page>
