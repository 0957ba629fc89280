<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="webhook_form"/>
    </referenceContainer>
  </body>
</page>
