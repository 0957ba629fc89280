<?xml version="1.0"?>
<page layout="admin-login">
  <update handle="styles"/>
  <body>
    <referenceContainer name="login.content">
      <block name="admin.password.help" class="Cerise\User\Block\PasswordHelp"/>
    </referenceContainer>
  </body>
</page>
