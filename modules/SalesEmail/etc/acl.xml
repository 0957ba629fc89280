<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Sales::sales">
          <resource id="Cerise_Sales::sales_operation">
            <resource id="Cerise_Sales::sales_order">
              <resource id="Cerise_Sales::actions">
                <resource id="Cerise_Sales::email" title="Send order email" sortOrder="30"/>
              </resource>
            </resource>
          </resource>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Sales::sales_email" title="Sales emails" sortOrder="65"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
