<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <head>
    <title>My downloads</title>
  </head>
  <body>
    <referenceContainer name="content">
      <block name="downloadable_customer_products_list" class="Cerise\Downloadable\Block\Purchases"/>
    </referenceContainer>
  </body>
</page>
