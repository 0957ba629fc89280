<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="login.content">
      <block name="adminhtml_auth_login_forgotpassword" template="Cerise_User::forgot-link" after="admin.login"/>
    </referenceContainer>
  </body>
</page>
