<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Catalog::catalog" title="Catalog" sortOrder="30">
          <resource id="Cerise_Catalog::catalog_inventory" title="Inventory" sortOrder="10">
            <resource id="Cerise_Catalog::products" title="Products" sortOrder="10">
              <resource id="Cerise_Catalog::update_attributes" title="Update attributes" sortOrder="10"/>
            </resource>
            <resource id="Cerise_Catalog::categories" title="Categories" sortOrder="20"/>
          </resource>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Catalog::config_catalog" title="Catalog" sortOrder="20"/>
            </resource>
          </resource>
          <resource id="Cerise_Backend::stores_attributes">
            <resource id="Cerise_Catalog::attributes_attributes" title="Product attributes" sortOrder="30"/>
            <resource id="Cerise_Catalog::sets" title="Attribute sets" sortOrder="40"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
