<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="admin_role_listing"/>
    </referenceContainer>
  </body>
</page>
