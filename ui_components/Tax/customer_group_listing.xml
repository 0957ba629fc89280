<?xml version="1.0"?>
<listing>
  <columns name="customer_group_columns">
    <column name="tax_class_id" sortOrder="30">
      <settings>
        <label translate="true">Tax class</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Tax\Model\TaxClass\Source\Customer"/>
      </settings>
    </column>
  </columns>
</listing>
