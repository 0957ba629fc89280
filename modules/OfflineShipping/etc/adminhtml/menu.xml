<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_OfflineShipping::tablerate" title="Table rates" module="Cerise_OfflineShipping" resource="Cerise_OfflineShipping::tablerate" parent="Cerise_Backend::stores_settings" sortOrder="60" action="shipping/tablerate/index"/>
  </menu>
</config>
