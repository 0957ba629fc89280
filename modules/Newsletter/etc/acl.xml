<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_Newsletter::subscriber" title="Newsletter subscribers" sortOrder="40"/>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Newsletter::newsletter" title="Newsletter" sortOrder="55"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
