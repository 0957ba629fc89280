<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin" title="Admin">
        <resource id="Cerise_Backend::dashboard" title="Dashboard" sortOrder="10"/>
        <resource id="Cerise_Backend::marketing" title="Marketing" sortOrder="50"/>
        <resource id="Cerise_Backend::content" title="Content" sortOrder="60"/>
        <resource id="Cerise_Backend::stores" title="Stores" sortOrder="80">
          <resource id="Cerise_Backend::stores_settings" title="Settings" sortOrder="10"/>
          <resource id="Cerise_Backend::stores_attributes" title="Attributes" sortOrder="40"/>
          <resource id="Cerise_Backend::stores_other_settings" title="Other settings" sortOrder="50"/>
        </resource>
        <resource id="Cerise_Backend::system" title="System" sortOrder="90">
          <resource id="Cerise_Backend::convert" title="Data transfer" sortOrder="10"/>
          <resource id="Cerise_Backend::tools" title="Tools" sortOrder="30"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
