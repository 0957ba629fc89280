<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Config::trans_email" title="Store email addresses" sortOrder="5"/>
            </resource>
          </resource>
        </resource>
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_Backend::tools">
            <resource id="Cerise_Email::messages" title="Outgoing mail" sortOrder="60">
              <resource id="Cerise_Email::manage" title="Send and delete mail" sortOrder="10"/>
              <resource id="Cerise_Email::confidential" title="Read password links and other confidential mail" sortOrder="20"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
