<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add tax class</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="tax_class_listing_data_source">
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_class_listing_data_source" class="Cerise\Tax\Ui\ClassListing"/>
  </dataSource>
  <columns name="tax_class_columns">
    <settings>
      <emptyTitle translate="true">No tax classes yet</emptyTitle>
      <emptyText translate="true">Classes tell apart products and customers that are taxed differently.</emptyText>
    </settings>
    <column name="id">
      <settings>
        <label translate="true">ID</label>
        <filter>textRange</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="class_name">
      <settings>
        <label translate="true">Name</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="class_type">
      <settings>
        <label translate="true">Type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>PRODUCT</value>
            <label translate="true">Product</label>
          </option>
          <option name="1">
            <value>CUSTOMER</value>
            <label translate="true">Customer</label>
          </option>
        </options>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>tax/taxclass/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
