<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="example_resupply_listing"/>
    </referenceContainer>
  </body>
</page>
