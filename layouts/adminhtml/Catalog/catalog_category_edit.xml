<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block class="Cerise\Backend\Block\Store\Switcher" name="store_switcher" before="-"/>
    </referenceContainer>
  </body>
</page>
