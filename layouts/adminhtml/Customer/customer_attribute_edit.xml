<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="customer_attribute_form"/>
    </referenceContainer>
  </body>
</page>
