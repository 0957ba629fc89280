<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="admin.two_factor" class="Cerise\User\Block\TwoFactor"/>
    </referenceContainer>
  </body>
</page>
