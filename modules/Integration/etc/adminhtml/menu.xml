<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Integration::extensions" title="Extensions" module="Cerise_Integration" resource="Cerise_Integration::extensions" parent="Cerise_Backend::system" sortOrder="20"/>
    <add id="Cerise_Integration::integrations" title="Integrations" module="Cerise_Integration" resource="Cerise_Integration::integrations" parent="Cerise_Integration::extensions" sortOrder="10" action="adminhtml/integration"/>
    <add id="Cerise_Integration::reference" title="API reference" module="Cerise_Integration" resource="Cerise_Integration::extensions" parent="Cerise_Integration::extensions" sortOrder="30" action="adminhtml/reference"/>
  </menu>
</config>
