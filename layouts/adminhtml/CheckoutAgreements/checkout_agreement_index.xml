<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="checkout_agreement_listing"/>
    </referenceContainer>
  </body>
</page>
