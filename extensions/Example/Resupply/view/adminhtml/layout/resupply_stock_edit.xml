<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="example_resupply_form"/>
    </referenceContainer>
  </body>
</page>
