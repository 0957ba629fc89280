<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add tax rule</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="tax_rule_listing_data_source">
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_rule_listing_data_source" class="Cerise\Tax\Ui\RuleListing"/>
  </dataSource>
  <columns name="tax_rule_columns">
    <settings>
      <emptyTitle translate="true">No tax rules yet</emptyTitle>
      <emptyText translate="true">No tax is charged until a rule joins a rate to your products and customers. Add the rates first.</emptyText>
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
        <label translate="true">Name</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="rates">
      <settings>
        <label translate="true">Tax rates</label>
      </settings>
    </column>
    <column name="customer_classes">
      <settings>
        <label translate="true">Customer tax classes</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="product_classes">
      <settings>
        <label translate="true">Product tax classes</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="priority">
      <settings>
        <label translate="true">Priority</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>tax/rule/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
