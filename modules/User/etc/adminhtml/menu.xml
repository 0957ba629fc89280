<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_User::system_acl" title="Permissions" module="Cerise_User" resource="Cerise_User::acl" parent="Cerise_Backend::system" sortOrder="60"/>
    <add id="Cerise_User::system_acl_users" title="Users" module="Cerise_User" resource="Cerise_User::acl_users" parent="Cerise_User::system_acl" sortOrder="10" action="adminhtml/user"/>
    <add id="Cerise_User::system_acl_roles" title="Roles" module="Cerise_User" resource="Cerise_User::acl_roles" parent="Cerise_User::system_acl" sortOrder="20" action="adminhtml/user_role"/>
  </menu>
</config>
