<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="store_view_form"/>
    </referenceContainer>
  </body>
</page>
