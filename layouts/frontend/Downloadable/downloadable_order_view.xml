<?xml version="1.0"?>
<page layout="1column">
  <head>
    <title>Your downloads</title>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceContainer name="content">
      <block name="downloadable_order_list" class="Cerise\Downloadable\Block\Purchases"/>
    </referenceContainer>
  </body>
</page>
