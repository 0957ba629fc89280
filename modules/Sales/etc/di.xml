<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Sales\Api\Orders" type="Cerise\Sales\Model\StoredOrders"/>
  <preference for="Cerise\Sales\Api\PlaceOrder" type="Cerise\Sales\Model\OrderPlacement"/>
  <preference for="Cerise\Sales\Api\OrderHistory" type="Cerise\Sales\Model\StoredHistory"/>
  <preference for="Cerise\Sales\Api\OrderRepository" type="Cerise\Sales\Model\Rest\OrderService"/>
  <preference for="Cerise\Sales\Api\SalesDocuments" type="Cerise\Sales\Model\Document\StoredDocuments"/>
  <preference for="Cerise\Sales\Api\Invoicing" type="Cerise\Sales\Model\OrderInvoicing"/>
  <preference for="Cerise\Sales\Api\Shipments" type="Cerise\Sales\Model\OrderShipments"/>
  <preference for="Cerise\Sales\Api\Refunds" type="Cerise\Sales\Model\OrderRefunds"/>
  <preference for="Cerise\Sales\Api\CancelOrder" type="Cerise\Sales\Model\OrderCancellation"/>
  <preference for="Cerise\Sales\Api\OrderActions" type="Cerise\Sales\Model\StoredOrderActions"/>
  <preference for="Cerise\Sales\Api\OrderPayments" type="Cerise\Sales\Model\Payment\ReportedPayments"/>
  <preference for="Cerise\Sales\Api\Reorder" type="Cerise\Sales\Model\CartReorder"/>
  <preference for="Cerise\Sales\Api\DocumentPdf" type="Cerise\Sales\Model\Pdf\PdfRenderer"/>
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="orderTotals" xsi:type="object">Cerise\Sales\Model\Audit\OrderTotals</item>
        <item name="orderProgress" xsi:type="object">Cerise\Sales\Model\Audit\OrderProgress</item>
        <item name="unansweredPayments" xsi:type="object">Cerise\Sales\Model\Audit\UnansweredPayments</item>
        <item name="orderStock" xsi:type="object">Cerise\Sales\Model\Audit\OrderStock</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Sales\Model\Pdf\Fonts">
    <arguments>
      <argument name="families" xsi:type="array">
        <item name="latin" xsi:type="string">inter</item>
        <item name="arabic" xsi:type="string">noto-sans-arabic</item>
        <item name="hebrew" xsi:type="string">noto-sans-hebrew</item>
        <item name="thai" xsi:type="string">noto-sans-thai</item>
        <item name="chinese" xsi:type="string">noto-sans-sc</item>
        <item name="japanese" xsi:type="string">noto-sans-jp</item>
        <item name="korean" xsi:type="string">noto-sans-kr</item>
      </argument>
    </arguments>
  </type>
  <virtualType name="Cerise\Sales\Model\Config\Source\Order\Status\NewStatus" type="Cerise\Sales\Model\Config\Source\Order\Status">
    <arguments>
      <argument name="state" xsi:type="string">new</argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="orders" xsi:type="object">Cerise\Sales\Model\OrderSearch</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="orders" xsi:type="object">Cerise\Sales\Model\Storefront\OrderData</item>
      </argument>
    </arguments>
  </type>
</config>
