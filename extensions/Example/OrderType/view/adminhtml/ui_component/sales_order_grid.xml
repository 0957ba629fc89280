<?xml version="1.0"?>
<listing>
  <columns name="sales_order_columns">
    <column name="example_order_type">
      <settings>
        <label translate="true">Order type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Example\OrderType\Model\OrderTypes"/>
      </settings>
    </column>
  </columns>
</listing>
