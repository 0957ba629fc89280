<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::system">
          <resource id="Cerise_User::acl" title="Permissions" sortOrder="60">
            <resource id="Cerise_User::acl_users" title="Users" sortOrder="10"/>
            <resource id="Cerise_User::acl_roles" title="Roles" sortOrder="20"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
