<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="integration.keys" class="Cerise\Integration\Block\NewKeys"/>
      <uiComponent name="integration_listing"/>
    </referenceContainer>
  </body>
</page>
