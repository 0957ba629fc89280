<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="adminhtml/user/new"/>
        <class>primary</class>
        <label translate="true">Add user</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="admin_user_listing_data_source">
    <aclResource>Cerise_User::acl_users</aclResource>
    <dataProvider name="admin_user_listing_data_source" class="Cerise\User\Ui\UserListing"/>
  </dataSource>
  <columns name="admin_user_columns">
    <column name="username">
      <settings>
        <label translate="true">Username</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="email">
      <settings>
        <label translate="true">Email</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="role_id">
      <settings>
        <label translate="true">Role</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\User\Model\RoleOptions"/>
      </settings>
    </column>
    <column name="is_active">
      <settings>
        <label translate="true">Enabled</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="two_factor">
      <settings>
        <label translate="true">Two-factor sign-in</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
      </settings>
    </column>
    <column name="signed_in_at">
      <settings>
        <label translate="true">Last sign-in</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/user/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
