<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="example_resupply_listing_data_source">
    <aclResource>Example_Resupply::resupply</aclResource>
    <dataProvider name="example_resupply_listing_data_source" class="Example\Resupply\Ui\StockListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="add_10">
        <settings>
          <label translate="true">Add 10</label>
          <url path="resupply/stock/massAdd/qty/10"/>
        </settings>
      </action>
      <action name="add_50">
        <settings>
          <label translate="true">Add 50</label>
          <url path="resupply/stock/massAdd/qty/50"/>
          <confirm><message translate="true">Add 50 to each of the selected products?</message></confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="example_resupply_columns">
    <selectionsColumn name="ids"/>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="sku">
      <settings>
        <label translate="true">SKU</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="qty">
      <settings>
        <label translate="true">In stock</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>resupply/stock/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
