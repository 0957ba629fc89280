<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="import.form" class="Cerise\ImportExport\Block\ImportForm" template="Cerise_ImportExport::import/form"/>
      <block name="import.recent" class="Cerise\ImportExport\Block\ImportForm" template="Cerise_ImportExport::import/recent"/>
    </referenceContainer>
  </body>
</page>
