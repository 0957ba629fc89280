<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_ImportExport::import" title="Import" module="Cerise_ImportExport" resource="Cerise_ImportExport::import"
      parent="Cerise_Backend::convert" action="transfer/import/index" sortOrder="10"/>
    <add id="Cerise_ImportExport::export" title="Export" module="Cerise_ImportExport" resource="Cerise_ImportExport::export"
      parent="Cerise_Backend::convert" action="transfer/export/index" sortOrder="20"/>
  </menu>
</config>
