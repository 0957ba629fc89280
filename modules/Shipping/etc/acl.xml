<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Shipping::carriers" title="Delivery methods" sortOrder="320"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
