<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="url_rewrite_form"/>
    </referenceContainer>
  </body>
</page>
