<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_SalesRule::quote" title="Cart price rules" sortOrder="20"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
