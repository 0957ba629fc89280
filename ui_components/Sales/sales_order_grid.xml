<?xml version="1.0"?>
<listing extends="listing_default">
  <dataSource name="sales_order_grid_data_source">
    <aclResource>Cerise_Sales::sales_order</aclResource>
    <dataProvider name="sales_order_grid_data_source" class="Cerise\Sales\Ui\OrderListing">
      <settings>
        <primaryFieldName>entity_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <listingToolbar name="listing_top">
    <massaction name="listing_massaction">
      <action name="cancel" aclResource="Cerise_Sales::cancel">
        <settings>
          <label translate="true">Cancel Orders</label>
          <url path="sales/order/massCancel"/>
          <confirm>
            <message translate="true">Cancel whatever is neither paid for nor shipped in the selected orders? This cannot be undone.</message>
          </confirm>
        </settings>
      </action>
      <action name="hold_order" aclResource="Cerise_Sales::hold">
        <settings>
          <label translate="true">Hold</label>
          <url path="sales/order/massHold"/>
        </settings>
      </action>
      <action name="unhold_order" aclResource="Cerise_Sales::unhold">
        <settings>
          <label translate="true">Unhold</label>
          <url path="sales/order/massUnhold"/>
        </settings>
      </action>
      <action name="print_invoice" aclResource="Cerise_Sales::sales_invoice">
        <settings>
          <label translate="true">Print Invoices</label>
          <url path="sales/invoice/print">
            <param name="by">order</param>
          </url>
        </settings>
      </action>
      <action name="print_shipment" aclResource="Cerise_Sales::shipment">
        <settings>
          <label translate="true">Print Packing Slips</label>
          <url path="sales/shipment/print">
            <param name="by">order</param>
          </url>
        </settings>
      </action>
      <action name="print_creditmemo" aclResource="Cerise_Sales::sales_creditmemo">
        <settings>
          <label translate="true">Print Credit Memos</label>
          <url path="sales/creditmemo/print">
            <param name="by">order</param>
          </url>
        </settings>
      </action>
    </massaction>
  </listingToolbar>
  <columns name="sales_order_columns">
    <settings>
      <emptyTitle translate="true">No orders yet</emptyTitle>
      <emptyText translate="true">Orders appear here as soon as they are placed.</emptyText>
    </settings>
    <selectionsColumn name="ids"/>
    <column name="increment_id">
      <settings>
        <label translate="true">Order</label>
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
    <column name="billing_name">
      <settings>
        <label translate="true">Bill-to Name</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="shipping_name">
      <settings>
        <label translate="true">Ship-to Name</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="customer_email">
      <settings>
        <label translate="true">Email</label>
        <filter>text</filter>
      </settings>
    </column>
    <column name="status">
      <settings>
        <label translate="true">Status</label>
        <dataType>select</dataType>
        <filter>select</filter>
        <options class="Cerise\Sales\Model\Config\Source\Order\Status"/>
        <badges>
          <badge name="pending">warning</badge>
          <badge name="pending_payment">warning</badge>
          <badge name="payment_review">danger</badge>
          <badge name="holded">danger</badge>
          <badge name="processing">info</badge>
          <badge name="complete">success</badge>
          <badge name="closed">neutral</badge>
          <badge name="canceled">neutral</badge>
        </badges>
      </settings>
    </column>
    <column name="total_qty_ordered">
      <settings>
        <label translate="true">Items</label>
        <dataType>number</dataType>
        <filter>textRange</filter>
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
    <column name="grand_total">
      <settings>
        <label translate="true">Total as Displayed</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>order_currency_code</currencyField>
        <visible>false</visible>
      </settings>
    </column>
    <column name="base_total_paid">
      <settings>
        <label translate="true">Paid</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>base_currency_code</currencyField>
        <visible>false</visible>
      </settings>
    </column>
    <column name="base_total_refunded">
      <settings>
        <label translate="true">Refunded</label>
        <dataType>price</dataType>
        <filter>textRange</filter>
        <currencyField>base_currency_code</currencyField>
        <visible>false</visible>
      </settings>
    </column>
    <column name="payment_title">
      <settings>
        <label translate="true">Payment Method</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="shipping_information">
      <settings>
        <label translate="true">Shipping Method</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="coupon_code">
      <settings>
        <label translate="true">Coupon Code</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <column name="store_name">
      <settings>
        <label translate="true">Store View</label>
        <filter>text</filter>
        <visible>false</visible>
      </settings>
    </column>
    <actionsColumn name="actions">
      <settings>
        <editUrlPath>sales/order/view</editUrlPath>
        <editLabel translate="true">View</editLabel>
        <idParam>order_id</idParam>
      </settings>
    </actionsColumn>
  </columns>
</listing>
