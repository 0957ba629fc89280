<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add group</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="customer_group_listing_data_source">
    <aclResource>Cerise_Customer::group</aclResource>
    <dataProvider name="customer_group_listing_data_source" class="Cerise\Customer\Ui\GroupListing"/>
  </dataSource>
  <columns name="customer_group_columns">
    <column name="id" sortOrder="10">
      <settings>
        <label translate="true">ID</label>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="code" sortOrder="20">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="members" sortOrder="40">
      <settings>
        <label translate="true">Customers</label>
        <filter>textRange</filter>
        <dataType>number</dataType>
      </settings>
    </column>
    <actionsColumn name="actions" sortOrder="900">
      <settings>
        <editUrlPath>customer/group/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
