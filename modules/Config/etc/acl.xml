<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config" title="Configuration" sortOrder="20">
              <resource id="Cerise_Config::config_general" title="General" sortOrder="1"/>
              <resource id="Cerise_Config::web" title="Web" sortOrder="2"/>
              <resource id="Cerise_Config::config_design" title="Design" sortOrder="3"/>
              <resource id="Cerise_Config::currency" title="Currency" sortOrder="4"/>
              <resource id="Cerise_Config::config_admin" title="Admin" sortOrder="200"/>
              <resource id="Cerise_Config::config_system" title="System" sortOrder="210"/>
              <resource id="Cerise_Config::dev" title="Developer" sortOrder="220"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
