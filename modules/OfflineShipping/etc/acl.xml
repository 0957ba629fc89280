<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_OfflineShipping::tablerate" title="Table rates" sortOrder="60"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
