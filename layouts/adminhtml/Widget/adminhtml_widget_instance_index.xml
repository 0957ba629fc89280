<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="widget_instance_listing"/>
    </referenceContainer>
  </body>
</page>
