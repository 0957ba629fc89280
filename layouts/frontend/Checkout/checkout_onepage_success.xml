<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="content">
      <block name="checkout.success" class="Cerise\Checkout\Block\Onepage\Success">
        <block name="checkout.registration" class="Cerise\Checkout\Block\Onepage\Success" template="Cerise_Checkout::registration"/>
        <container name="order.success.additional.info" label="Order Success Additional Info"/>
      </block>
    </referenceContainer>
  </body>
</page>
