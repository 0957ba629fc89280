<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="adminhtml/integration/new"/>
        <class>primary</class>
        <label translate="true">Add integration</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="integration_listing_data_source">
    <aclResource>Cerise_Integration::integrations</aclResource>
    <dataProvider name="integration_listing_data_source" class="Cerise\Integration\Ui\IntegrationListing"/>
  </dataSource>
  <columns name="integration_columns">
    <settings>
      <emptyTitle translate="true">No integrations yet</emptyTitle>
      <emptyText translate="true">An integration gives another program its own keys to the REST API.</emptyText>
    </settings>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="is_active">
      <settings>
        <label translate="true">Active</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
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
    <column name="created_at">
      <settings>
        <label translate="true">Created</label>
        <dataType>date</dataType>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/integration/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
