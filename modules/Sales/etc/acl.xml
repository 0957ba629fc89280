<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Sales::sales" title="Sales" sortOrder="20">
          <resource id="Cerise_Sales::sales_operation" title="Operations" sortOrder="10">
            <resource id="Cerise_Sales::sales_order" title="Orders" sortOrder="10">
              <resource id="Cerise_Sales::actions" title="Actions" sortOrder="10">
                <resource id="Cerise_Sales::actions_view" title="View" sortOrder="20"/>
              </resource>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
