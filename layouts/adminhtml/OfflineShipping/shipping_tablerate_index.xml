<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="tablerate.import" class="Cerise\OfflineShipping\Block\RateImport"/>
      <uiComponent name="shipping_tablerate_listing"/>
    </referenceContainer>
  </body>
</page>
