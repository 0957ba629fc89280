<?xml version="1.0"?>
<listing extends="listing_default">
  <settings>
    <buttons>
      <button name="add">
        <url path="*/*/new"/>
        <class>primary</class>
        <label translate="true">Add attribute</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="customer_attribute_listing_data_source">
    <aclResource>Cerise_Customer::attributes</aclResource>
    <dataProvider name="customer_attribute_listing_data_source" class="Cerise\Customer\Ui\AttributeListing"/>
  </dataSource>
  <columns name="customer_attribute_columns">
    <column name="label">
      <settings>
        <label translate="true">Label</label>
        <filter>text</filter>
        <sorting>asc</sorting>
      </settings>
    </column>
    <column name="code">
      <settings>
        <label translate="true">Code</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="input">
      <settings>
        <label translate="true">Input type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Customer\Model\Source\InputType"/>
      </settings>
    </column>
    <column name="is_required">
      <settings>
        <label translate="true">Required</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Model\Config\Source\Yesno"/>
      </settings>
    </column>
    <column name="is_visible_on_front">
      <settings>
        <label translate="true">Shown to customers</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Config\Model\Config\Source\Yesno"/>
      </settings>
    </column>
    <actionsColumn name="actions" sortOrder="900">
      <settings>
        <editUrlPath>customer/attribute/edit</editUrlPath>
      </settings>
    </actionsColumn>
  </columns>
</listing>
