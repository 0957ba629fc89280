<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add widget</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="widget_instance_listing_data_source">
    <aclResource>Cerise_Widget::widget_instance</aclResource>
    <dataProvider name="widget_instance_listing_data_source" class="Cerise\Widget\Ui\InstanceListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="adminhtml/widget_instance/massDelete"/>
          <confirm>
            <title translate="true">Delete widgets</title>
            <message translate="true">Delete the selected widgets? This cannot be undone.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="widget_instance_columns">
    <settings>
      <emptyTitle translate="true">No widgets yet</emptyTitle>
      <emptyText translate="true">Place a banner, a block or a list of products on all pages, or only on those that you choose.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <visible>false</visible>
      </settings>
    </column>
    <column name="title">
      <settings>
        <label translate="true">Title</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="widget_id">
      <settings>
        <label translate="true">Type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Widget\Ui\TypeOptions"/>
      </settings>
    </column>
    <column name="container">
      <settings>
        <label translate="true">Position</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Widget\Ui\ContainerOptions"/>
      </settings>
    </column>
    <column name="store_ids">
      <settings>
        <label translate="true">Store views</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
        <sortable>false</sortable>
      </settings>
    </column>
    <column name="is_active">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>1</value>
            <label translate="true">Enabled</label>
          </option>
          <option name="1">
            <value>0</value>
            <label translate="true">Disabled</label>
          </option>
        </options>
        <badges>
          <badge name="1">success</badge>
          <badge name="0">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="sort_order">
      <settings>
        <label translate="true">Sort order</label>
        <dataType>number</dataType>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>adminhtml/widget_instance/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
