<?xml version="1.0"?>
<page layout="admin-login">
  <update handle="styles"/>
  <body>
    <referenceContainer name="login.content">
      <block name="admin.two_factor" class="Cerise\User\Block\TwoFactor"/>
    </referenceContainer>
  </body>
</page>
