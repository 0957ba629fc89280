<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="tax_rate_listing"/>
    </referenceContainer>
  </body>
</page>
