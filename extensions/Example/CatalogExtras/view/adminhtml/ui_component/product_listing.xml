<?xml version="1.0"?>
<listing>
  <columns name="product_columns">
    <column name="news_to_date">
      <settings>
        <addField>true</addField>
        <label translate="true">New until</label>
        <dataType>date</dataType>
        <timezone>false</timezone>
        <filter>dateRange</filter>
      </settings>
    </column>
  </columns>
</listing>
