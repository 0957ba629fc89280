<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="adminhtml/user_role/new"/>
        <class>primary</class>
        <label translate="true">Add role</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="admin_role_listing_data_source">
    <aclResource>Cerise_User::acl_roles</aclResource>
    <dataProvider name="admin_role_listing_data_source" class="Cerise\User\Ui\RoleListing"/>
  </dataSource>
  <columns name="admin_role_columns">
    <column name="name">
      <settings>
        <label translate="true">Role</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="has_all">
      <settings>
        <label translate="true">Full access</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="users">
      <settings>
        <label translate="true">Users</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/user_role/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
