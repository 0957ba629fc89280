<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Backend::dashboard" title="Dashboard" module="Cerise_Backend" resource="Cerise_Backend::dashboard" sortOrder="10" action="adminhtml/dashboard" icon="house"/>
    <add id="Cerise_Backend::marketing" title="Marketing" module="Cerise_Backend" resource="Cerise_Backend::marketing" sortOrder="50" icon="megaphone"/>
    <add id="Cerise_Backend::content" title="Content" module="Cerise_Backend" resource="Cerise_Backend::content" sortOrder="60" icon="file-text"/>
    <add id="Cerise_Backend::stores" title="Stores" module="Cerise_Backend" resource="Cerise_Backend::stores" sortOrder="80" icon="store"/>
    <add id="Cerise_Backend::stores_settings" title="Settings" module="Cerise_Backend" resource="Cerise_Backend::stores_settings" sortOrder="10" parent="Cerise_Backend::stores"/>
    <add id="Cerise_Backend::stores_attributes" title="Attributes" module="Cerise_Backend" resource="Cerise_Backend::stores_attributes" sortOrder="40" parent="Cerise_Backend::stores"/>
    <add id="Cerise_Backend::stores_other_settings" title="Other settings" module="Cerise_Backend" resource="Cerise_Backend::stores_other_settings" sortOrder="50" parent="Cerise_Backend::stores"/>
    <add id="Cerise_Backend::system" title="System" module="Cerise_Backend" resource="Cerise_Backend::system" sortOrder="90" icon="settings"/>
    <add id="Cerise_Backend::convert" title="Data transfer" module="Cerise_Backend" resource="Cerise_Backend::convert" sortOrder="10" parent="Cerise_Backend::system"/>
    <add id="Cerise_Backend::tools" title="Tools" module="Cerise_Backend" resource="Cerise_Backend::tools" sortOrder="30" parent="Cerise_Backend::system"/>
  </menu>
</config>
