<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="api.reference" class="Cerise\Integration\Block\Reference"/>
    </referenceContainer>
  </body>
</page>
