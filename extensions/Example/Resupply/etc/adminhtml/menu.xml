<?xml version="1.0"?>
<config>
  <menu>
    <add id="Example_Resupply::resupply" title="Resupply" module="Example_Resupply" resource="Example_Resupply::resupply"
         parent="Cerise_Catalog::catalog" action="resupply/stock/index" sortOrder="50"/>
  </menu>
</config>
