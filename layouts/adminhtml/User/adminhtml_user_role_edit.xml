<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="admin_role_form"/>
    </referenceContainer>
  </body>
</page>
