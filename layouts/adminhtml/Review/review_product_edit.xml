<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="review_form"/>
    </referenceContainer>
  </body>
</page>
