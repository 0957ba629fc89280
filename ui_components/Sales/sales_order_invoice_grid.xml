<?xml version="1.0"?>
<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="sales_document_grid">
  <dataSource name="sales_order_invoice_grid_data_source">
    <aclResource>Cerise_Sales::sales_invoice</aclResource>
    <dataProvider name="sales_order_invoice_grid_data_source" class="Cerise\Sales\Ui\InvoiceListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="print" aclResource="Cerise_Sales::sales_invoice">
        <settings>
          <label translate="true">Print Invoices</label>
          <url path="sales/invoice/print"/>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="sales_document_columns">
    <settings>
      <emptyTitle translate="true">No invoices yet</emptyTitle>
      <emptyText translate="true">Open an order to create one.</emptyText>
    </settings>
    <column name="state">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options>
          <option name="open" xsi:type="array">
            <item name="value" xsi:type="string">open</item>
            <item name="label" xsi:type="string" translate="true">Due</item>
          </option>
          <option name="paid" xsi:type="array">
            <item name="value" xsi:type="string">paid</item>
            <item name="label" xsi:type="string" translate="true">Paid</item>
          </option>
          <option name="canceled" xsi:type="array">
            <item name="value" xsi:type="string">canceled</item>
            <item name="label" xsi:type="string" translate="true">Canceled</item>
          </option>
        </options>
        <badges>
          <badge name="open">warning</badge>
          <badge name="paid">success</badge>
          <badge name="canceled">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="base_tax_amount">
      <settings>
        <label translate="true">Tax</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>base_currency_code</currencyField>
      </settings>
    </column>
    <column name="base_grand_total">
      <settings>
        <label translate="true">Total</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>base_currency_code</currencyField>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales/invoice/view</editUrlPath>
        <editLabel translate="true">View</editLabel>
        <idParam>invoice_id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
