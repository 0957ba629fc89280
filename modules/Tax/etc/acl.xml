<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Tax::manage_tax" title="Taxes" sortOrder="20"/>
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Tax::config_tax" title="Tax" sortOrder="60"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
