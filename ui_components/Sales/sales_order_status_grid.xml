<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <label translate="true">Add status</label>
        <url path="sales/order_status/new"/>
        <class>primary</class>
      </button>
    </buttons>
  </settings>
  <dataSource name="sales_order_status_grid_data_source">
    <aclResource>Cerise_Sales::order_statuses</aclResource>
    <dataProvider name="sales_order_status_grid_data_source" class="Cerise\Sales\Ui\StatusListing">
      <settings>
        <primaryFieldName>id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <columns name="sales_order_status_columns">
    <column name="label">
      <settings>
        <label translate="true">Status</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="id">
      <settings>
        <label translate="true">Code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="state">
      <settings>
        <label translate="true">State</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Sales\Model\Config\Source\Order\State"/>
      </settings>
    </column>
    <column name="is_default">
      <settings>
        <label translate="true">Default</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Api\Source\YesNo"/>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales/order_status/edit</editUrlPath>
        <editLabel translate="true">Edit</editLabel>
        <idParam>id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
