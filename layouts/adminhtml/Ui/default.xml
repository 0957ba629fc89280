<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="page.actions.toolbar">
      <block name="page.actions.buttons" class="Cerise\Ui\Block\Buttons"/>
    </referenceBlock>
  </body>
</page>
