<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="user">
      <block name="user.account" template="Cerise_User::account-link"/>
    </referenceBlock>
  </body>
</page>
