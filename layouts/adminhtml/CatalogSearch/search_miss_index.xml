<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="search_miss_listing"/>
    </referenceContainer>
  </body>
</page>
