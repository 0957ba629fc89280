<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="cms_page_listing"/>
    </referenceContainer>
  </body>
</page>
