<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add tax rate</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="tax_rate_listing_data_source">
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_rate_listing_data_source" class="Cerise\Tax\Ui\RateListing"/>
  </dataSource>
  <columns name="tax_rate_columns">
    <settings>
      <emptyTitle translate="true">No tax rates yet</emptyTitle>
      <emptyText translate="true">Add a rate for each place where you collect tax, and then use it in a tax rule.</emptyText>
    </settings>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <filter>textRange</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="code">
      <settings>
        <label translate="true">Tax identifier</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="tax_country_id">
      <settings>
        <label translate="true">Country</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Directory\Model\Config\Source\Country"/>
      </settings>
    </column>
    <column name="region">
      <settings>
        <label translate="true">State / Province</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="tax_postcode">
      <settings>
        <label translate="true">Postcode</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="rate">
      <settings>
        <label translate="true">Rate (%)</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>tax/rate/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
