<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="admin_account_form"/>
    </referenceContainer>
  </body>
</page>
