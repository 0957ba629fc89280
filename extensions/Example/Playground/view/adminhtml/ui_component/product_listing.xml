<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <columns name="product_columns">
    <column name="sku">
      <argument name="data" xsi:type="array">
        <item name="config" xsi:type="array">
          <item name="staysVisible" xsi:type="boolean">true</item>
        </item>
      </argument>
    </column>
  </columns>
</listing>
