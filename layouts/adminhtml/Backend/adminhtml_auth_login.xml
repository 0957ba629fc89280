<?xml version="1.0"?>
<page layout="admin-login">
  <update handle="styles"/>
  <body>
    <referenceContainer name="login.content">
      <block name="admin.login" class="Cerise\Backend\Block\Login"/>
    </referenceContainer>
  </body>
</page>
