<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add synonym group</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="search_synonyms_listing_data_source">
    <aclResource>Cerise_Search::synonyms</aclResource>
    <dataProvider name="search_synonyms_listing_data_source" class="Cerise\CatalogSearch\Ui\SynonymListing"/>
  </dataSource>
  <columns name="search_synonyms_columns">
    <settings>
      <emptyTitle translate="true">No synonyms yet</emptyTitle>
      <emptyText translate="true">Teach the search the other words that shoppers use for your products.</emptyText>
    </settings>
    <column name="synonyms">
      <settings>
        <label translate="true">Synonyms</label>
        <filter>text</filter>
        <sorting>asc</sorting>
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
    <actionsColumn name="actions" class="Cerise\CatalogSearch\Ui\SynonymActions"/>
  </columns>
</listing>
