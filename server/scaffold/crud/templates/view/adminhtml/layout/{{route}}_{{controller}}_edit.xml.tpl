<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="{{table}}_form"/>
    </referenceContainer>
  </body>
</page>
