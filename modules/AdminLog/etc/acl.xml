<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_Backend::tools">
            <resource id="Cerise_AdminLog::log" title="Action log" sortOrder="50"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
