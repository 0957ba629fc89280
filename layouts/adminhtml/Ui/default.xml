<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block name="page.actions.toolbar" class="Cerise\Ui\Block\Buttons"/>
    </referenceContainer>
  </body>
</page>
