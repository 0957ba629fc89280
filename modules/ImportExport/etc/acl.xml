<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_Backend::convert">
            <resource id="Cerise_ImportExport::import" title="Import" sortOrder="10"/>
            <resource id="Cerise_ImportExport::export" title="Export" sortOrder="20"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
