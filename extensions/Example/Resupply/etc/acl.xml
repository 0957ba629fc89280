<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Catalog::catalog">
          <resource id="Example_Resupply::resupply" title="Resupply" sortOrder="50"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
