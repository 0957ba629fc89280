<?xml version="1.0"?>
<listing extends="listing_default" abstract="true">
  <columns name="sales_document_columns">
    <selectionsColumn name="ids"/>
    <column name="increment_id">
      <settings>
        <label translate="true">Number</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="created_at">
      <settings>
        <label translate="true">Date</label>
        <dataType>date</dataType>
        <filter>dateRange</filter>
        <sorting>desc</sorting>
      </settings>
    </column>
    <column name="order_increment_id">
      <settings>
        <label translate="true">Order</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="customer_name">
      <settings>
        <label translate="true">Customer</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="customer_email">
      <settings>
        <label translate="true">Email</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="total_qty">
      <settings>
        <label translate="true">Items</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
      </settings>
    </column>
  </columns>
</listing>
