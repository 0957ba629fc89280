<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="url_rewrite_listing"/>
    </referenceContainer>
  </body>
</page>
