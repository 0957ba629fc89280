<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="search_synonyms_form"/>
    </referenceContainer>
  </body>
</page>
