<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="shipping_tablerate_listing_data_source">
    <aclResource>Cerise_OfflineShipping::tablerate</aclResource>
    <dataProvider name="shipping_tablerate_listing_data_source" class="Cerise\OfflineShipping\Ui\RateListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <exportButton name="export_button" remove="true"/>
    <massaction name="listing_massaction">
      <action name="delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="shipping/tablerate/massDelete"/>
          <confirm>
            <title translate="true">Delete rates</title>
            <message translate="true">Delete the selected rates?</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="shipping_tablerate_columns">
    <settings>
      <emptyTitle translate="true">No table rates yet</emptyTitle>
      <emptyText translate="true">Import a file, then enable Table Rates under Configuration, Delivery methods.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <sorting>asc</sorting>
        <visible>false</visible>
      </settings>
    </column>
    <column name="country_id">
      <settings>
        <label translate="true">Country</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="region_code">
      <settings>
        <label translate="true">Region</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="postcode">
      <settings>
        <label translate="true">Postal code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="condition_name">
      <settings>
        <label translate="true">Condition</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\OfflineShipping\Model\Config\Source\Tablerate"/>
      </settings>
    </column>
    <column name="condition_value">
      <settings>
        <label translate="true">From</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="price">
      <settings>
        <label translate="true">Price</label>
        <dataType>price</dataType>
        <currencyField>currency</currencyField>
        <filter>textRange</filter>
      </settings>
    </column>
    <column name="website">
      <settings>
        <label translate="true">Website</label>
        <filter>text</filter>
      </settings>
    </column>
  </columns>
</listing>
