<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add_website">
        <url path="adminhtml/system_website/new"/>
        <class>secondary</class>
        <label translate="true">Add website</label>
      </button>
      <button name="add_group">
        <url path="adminhtml/system_group/new"/>
        <class>secondary</class>
        <label translate="true">Add store</label>
      </button>
      <button name="add_store">
        <url path="adminhtml/system_store/new"/>
        <class>primary</class>
        <label translate="true">Add store view</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="store_listing_data_source">
    <aclResource>Cerise_Backend::store</aclResource>
    <dataProvider name="store_listing_data_source" class="Cerise\StoreAdmin\Ui\StoreListing"/>
  </dataSource>
  <columns name="store_columns">
    <column name="website">
      <settings>
        <label translate="true">Website</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="store">
      <settings>
        <label translate="true">Store</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="store_view">
      <settings>
        <label translate="true">Store view</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="code">
      <settings>
        <label translate="true">Code</label>
        <filter>text</filter>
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
    <actionsColumn name="actions" class="Cerise\StoreAdmin\Ui\StoreActions"/>
  </columns>
</listing>
