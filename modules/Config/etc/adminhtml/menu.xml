<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Config::system_config" title="Configuration" module="Cerise_Config" resource="Cerise_Config::config" parent="Cerise_Backend::stores_settings" sortOrder="20" action="adminhtml/system_config/edit"/>
  </menu>
</config>
