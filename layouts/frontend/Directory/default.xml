<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="header.panel">
      <block name="currency" class="Cerise\Directory\Block\Currency" after="store_language"/>
    </referenceContainer>
    <referenceBlock name="store.settings">
      <block name="store.settings.currency" class="Cerise\Directory\Block\Currency"/>
    </referenceBlock>
  </body>
</page>
