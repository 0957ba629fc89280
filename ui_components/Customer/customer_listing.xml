<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add customer</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="customer_listing_data_source">
    <aclResource>Cerise_Customer::manage</aclResource>
    <dataProvider name="customer_listing_data_source" class="Cerise\Customer\Ui\CustomerListing"/>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="assign_to_group" class="Cerise\Customer\Ui\GroupActions">
        <settings>
          <label translate="true">Assign a group</label>
        </settings>
      </action>
      <action name="delete" aclResource="Cerise_Customer::delete">
        <settings>
          <label translate="true">Delete</label>
          <url path="customer/index/massDelete"/>
          <confirm>
            <title translate="true">Delete customers</title>
            <message translate="true">Delete the selected customers and their addresses? Their orders stay.</message>
          </confirm>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="customer_columns">
    <settings>
      <emptyTitle translate="true">No customers yet</emptyTitle>
      <emptyText translate="true">Shoppers who create an account appear here.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <visible>false</visible>
      </settings>
    </column>
    <column name="name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="email">
      <settings>
        <label translate="true">Email</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="group_id">
      <settings>
        <label translate="true">Group</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Customer\Model\Source\Group"/>
      </settings>
    </column>
    <column name="billing_company">
      <settings>
        <label translate="true">Company</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="billing_telephone">
      <settings>
        <label translate="true">Phone</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="billing_postcode">
      <settings>
        <label translate="true">Postal code</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="billing_country_id">
      <settings>
        <label translate="true">Country</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Directory\Model\Config\Source\Country"/>
      </settings>
    </column>
    <column name="store_id">
      <settings>
        <label translate="true">Store view</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Store\Api\Source\StoreViews"/>
        <visible>false</visible>
      </settings>
    </column>
    <column name="is_confirmed">
      <settings>
        <label translate="true">Confirmed</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Model\Config\Source\Yesno"/>
        <visible>false</visible>
      </settings>
    </column>
    <column name="created_at">
      <settings>
        <label translate="true">Customer since</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="signed_in_at">
      <settings>
        <label translate="true">Last sign-in</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions" sortOrder="900">
      <settings>
        <editUrlPath>customer/index/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
