<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="customer_listing"/>
    </referenceContainer>
  </body>
</page>
