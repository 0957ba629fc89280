<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="admin_log_listing_data_source">
    <aclResource>Cerise_AdminLog::log</aclResource>
    <dataProvider name="admin_log_listing_data_source" class="Cerise\AdminLog\Ui\LogListing"/>
  </dataSource>
  <columns name="admin_log_columns">
    <column name="created_at">
      <settings>
        <label translate="true">Time</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="user_name">
      <settings>
        <label translate="true">User</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="action">
      <settings>
        <label translate="true">Action</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="subject">
      <settings>
        <label translate="true">Record</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="source">
      <settings>
        <label translate="true">Source</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="address">
      <settings>
        <label translate="true">IP address</label>
        <filter>text</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/log/view</editUrlPath>
        <editLabel translate="true">View</editLabel>
      </settings>
    </actionsColumn>
  </columns>
</listing>
