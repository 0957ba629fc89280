<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="listing_default">
  <dataSource name="sales_transaction_grid_data_source">
    <aclResource>Cerise_Sales::transactions</aclResource>
    <dataProvider name="sales_transaction_grid_data_source" class="Cerise\Sales\Ui\TransactionListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <columns name="sales_transaction_columns">
    <settings>
      <emptyTitle translate="true">No transactions yet</emptyTitle>
      <emptyText translate="true">Online payments and refunds appear here.</emptyText>
    </settings>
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
    <column name="payment_title">
      <settings>
        <label translate="true">Payment Method</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="type">
      <settings>
        <label translate="true">Type</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="authorization" xsi:type="array">
            <item name="value" xsi:type="string">authorization</item>
            <item name="label" xsi:type="string" translate="true">Authorisation</item>
          </option>
          <option name="capture" xsi:type="array">
            <item name="value" xsi:type="string">capture</item>
            <item name="label" xsi:type="string" translate="true">Capture</item>
          </option>
          <option name="void" xsi:type="array">
            <item name="value" xsi:type="string">void</item>
            <item name="label" xsi:type="string" translate="true">Void</item>
          </option>
          <option name="refund" xsi:type="array">
            <item name="value" xsi:type="string">refund</item>
            <item name="label" xsi:type="string" translate="true">Refund</item>
          </option>
        </options>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="pending" xsi:type="array">
            <item name="value" xsi:type="string">pending</item>
            <item name="label" xsi:type="string" translate="true">Pending</item>
          </option>
          <option name="succeeded" xsi:type="array">
            <item name="value" xsi:type="string">succeeded</item>
            <item name="label" xsi:type="string" translate="true">Succeeded</item>
          </option>
          <option name="failed" xsi:type="array">
            <item name="value" xsi:type="string">failed</item>
            <item name="label" xsi:type="string" translate="true">Failed</item>
          </option>
        </options>
        <badges>
          <badge name="pending">warning</badge>
          <badge name="succeeded">success</badge>
          <badge name="failed">danger</badge>
        </badges>
      </settings>
    </column>
    <column name="reference">
      <settings>
        <label translate="true">Reference</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="amount">
      <settings>
        <label translate="true">Amount</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>currency</currencyField>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales/order/view</editUrlPath>
        <editLabel translate="true">View Order</editLabel>
        <idParam>order_id</idParam>
        <indexField>order_id</indexField>
      </settings>
    </actionsColumn>
  </columns>
</listing>
