<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="export.form" class="Cerise\ImportExport\Block\ExportForm" template="Cerise_ImportExport::export/form"/>
    </referenceContainer>
  </body>
</page>
