<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_Integration::extensions">
            <resource id="Cerise_Webhook::webhooks" title="Webhooks" sortOrder="20"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
