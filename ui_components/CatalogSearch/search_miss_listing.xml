<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="search_miss_listing_data_source">
    <aclResource>Cerise_Search::search</aclResource>
    <dataProvider name="search_miss_listing_data_source" class="Cerise\CatalogSearch\Ui\MissListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="search/miss/massDelete"/>
          <confirm>
            <title translate="true">Delete search terms</title>
            <message translate="true">Delete the selected terms? Their counts will start again.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="search_miss_columns">
    <settings>
      <emptyTitle translate="true">Every search found something</emptyTitle>
      <emptyText translate="true">A term that finds no product appears here until it finds one.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="query_text">
      <settings>
        <label translate="true">Search term</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="popularity">
      <settings>
        <label translate="true">Searches</label>
        <filter>textRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="store_id">
      <settings>
        <label translate="true">Store view</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
      </settings>
    </column>
    <column name="updated_at">
      <settings>
        <label translate="true">Last searched</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions" class="Cerise\CatalogSearch\Ui\TermActions"/>
  </columns>
</listing>
