<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Sales::sales" title="Sales" sortOrder="20">
          <resource id="Cerise_Sales::sales_operation" title="Operations" sortOrder="10">
            <resource id="Cerise_Sales::sales_order" title="Orders" sortOrder="10">
              <resource id="Cerise_Sales::actions" title="Actions" sortOrder="10">
                <resource id="Cerise_Sales::actions_view" title="View" sortOrder="20"/>
                <resource id="Cerise_Sales::actions_edit" title="Edit Addresses" sortOrder="50"/>
                <resource id="Cerise_Sales::cancel" title="Cancel Orders" sortOrder="60"/>
                <resource id="Cerise_Sales::review_payment" title="Accept Payment" sortOrder="70"/>
                <resource id="Cerise_Sales::settle_transaction" title="Settle Transactions" sortOrder="75"/>
                <resource id="Cerise_Sales::capture" title="Capture" sortOrder="80"/>
                <resource id="Cerise_Sales::invoice" title="Invoice" sortOrder="90"/>
                <resource id="Cerise_Sales::creditmemo" title="Credit memos" sortOrder="100"/>
                <resource id="Cerise_Sales::hold" title="Hold" sortOrder="110"/>
                <resource id="Cerise_Sales::unhold" title="Unhold" sortOrder="120"/>
                <resource id="Cerise_Sales::ship" title="Ship" sortOrder="130"/>
                <resource id="Cerise_Sales::comment" title="Comment" sortOrder="140"/>
              </resource>
            </resource>
            <resource id="Cerise_Sales::sales_invoice" title="Invoices" sortOrder="20"/>
            <resource id="Cerise_Sales::shipment" title="Shipments" sortOrder="30"/>
            <resource id="Cerise_Sales::sales_creditmemo" title="Credit memos" sortOrder="40"/>
            <resource id="Cerise_Sales::transactions" title="Transactions" sortOrder="70"/>
          </resource>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Sales::config_sales" title="Sales" sortOrder="300"/>
            </resource>
            <resource id="Cerise_Sales::order_statuses" title="Order statuses" sortOrder="40"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
