<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="media_gallery_listing"/>
    </referenceContainer>
  </body>
</page>
