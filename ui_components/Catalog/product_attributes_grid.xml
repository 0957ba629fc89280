<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add attribute</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="product_attributes_grid_data_source">
    <aclResource>Cerise_Catalog::attributes_attributes</aclResource>
    <dataProvider name="product_attributes_grid_data_source" class="Cerise\Catalog\Ui\Attribute\AttributeListing">
      <settings>
        <primaryFieldName>attribute_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <columns name="product_attributes_columns">
    <column name="frontend_label">
      <settings>
        <label translate="true">Label</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="attribute_code">
      <settings>
        <label translate="true">Code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="frontend_input">
      <settings>
        <label translate="true">Input type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Ui\Attribute\InputTypes"/>
      </settings>
    </column>
    <column name="scope">
      <settings>
        <label translate="true">Scope</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Catalog\Ui\Attribute\Scopes"/>
      </settings>
    </column>
    <column name="is_required">
      <settings>
        <label translate="true">Required</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>1</value>
            <label translate="true">Yes</label>
          </option>
          <option name="1">
            <value>0</value>
            <label translate="true">No</label>
          </option>
        </options>
      </settings>
    </column>
    <column name="is_system">
      <settings>
        <label translate="true">System</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="0">
            <value>1</value>
            <label translate="true">Yes</label>
          </option>
          <option name="1">
            <value>0</value>
            <label translate="true">No</label>
          </option>
        </options>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>catalog/product_attribute/edit</editUrlPath>
        <idParam>attribute_id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
