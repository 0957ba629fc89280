<?xml version="1.0"?>
<listing extends="sales_document_grid">
  <dataSource name="sales_order_shipment_grid_data_source">
    <aclResource>Cerise_Sales::shipment</aclResource>
    <dataProvider name="sales_order_shipment_grid_data_source" class="Cerise\Sales\Ui\ShipmentListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="print" aclResource="Cerise_Sales::shipment">
        <settings>
          <label translate="true">Print Packing Slips</label>
          <url path="sales/shipment/print"/>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="sales_document_columns">
    <settings>
      <emptyTitle translate="true">No shipments yet</emptyTitle>
      <emptyText translate="true">Open an order to create one.</emptyText>
    </settings>
    <column name="track_numbers">
      <settings>
        <label translate="true">Tracking</label>
        <filter>text</filter>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales/shipment/view</editUrlPath>
        <editLabel translate="true">View</editLabel>
        <idParam>shipment_id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
