<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="content">
      <block name="stripe.pending" class="Cerise\Stripe\Block\Pending"/>
    </referenceContainer>
  </body>
</page>
