<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="cms_block_listing"/>
    </referenceContainer>
  </body>
</page>
