<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Sales::sales">
          <resource id="Cerise_Sales::sales_operation">
            <resource id="Cerise_Sales::sales_order">
              <resource id="Cerise_Sales::actions">
                <resource id="Cerise_Sales::create" title="Create" sortOrder="10">
                  <resource id="Cerise_Sales::reorder" title="Reorder" sortOrder="10"/>
                </resource>
              </resource>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
