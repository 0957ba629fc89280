<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_Integration::extensions" title="Extensions" sortOrder="20">
            <resource id="Cerise_Integration::integrations" title="Integrations" sortOrder="10"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
