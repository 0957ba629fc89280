<?xml version="1.0"?>
<listing extends="sales_document_grid">
  <dataSource name="sales_order_creditmemo_grid_data_source">
    <aclResource>Cerise_Sales::sales_creditmemo</aclResource>
    <dataProvider name="sales_order_creditmemo_grid_data_source" class="Cerise\Sales\Ui\CreditmemoListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="print" aclResource="Cerise_Sales::sales_creditmemo">
        <settings>
          <label translate="true">Print Credit Memos</label>
          <url path="sales/creditmemo/print"/>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="sales_document_columns">
    <settings>
      <emptyTitle translate="true">No credit memos yet</emptyTitle>
      <emptyText translate="true">Open an order to create one.</emptyText>
    </settings>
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
        <editUrlPath>sales/creditmemo/view</editUrlPath>
        <editLabel translate="true">View</editLabel>
        <idParam>creditmemo_id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
