<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_newsletter" class="Cerise\Newsletter\Block\Subscription"/>
    </referenceContainer>
  </body>
</page>
