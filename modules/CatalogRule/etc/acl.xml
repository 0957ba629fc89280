<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_CatalogRule::promo_catalog" title="Catalog price rules" sortOrder="10"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
