<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="admin_log_listing"/>
    </referenceContainer>
  </body>
</page>
