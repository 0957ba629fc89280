<?xml version="1.0"?>
<routes>
  <route url="/V1/orders" method="GET">
    <service class="Cerise\Sales\Api\OrderRepository" method="getList"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
  <route url="/V1/orders/:id" method="GET">
    <service class="Cerise\Sales\Api\OrderRepository" method="get"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/cancel" method="POST">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="cancel"/>
    <resources>
      <resource ref="Cerise_Sales::cancel"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/hold" method="POST">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="hold"/>
    <resources>
      <resource ref="Cerise_Sales::hold"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/unhold" method="POST">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="unhold"/>
    <resources>
      <resource ref="Cerise_Sales::unhold"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/comments" method="POST">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="addComment"/>
    <resources>
      <resource ref="Cerise_Sales::comment"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/comments" method="GET">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="comments"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
  <route url="/V1/orders/:id/statuses" method="GET">
    <service class="Cerise\Sales\Model\Rest\OrderManagement" method="status"/>
    <resources>
      <resource ref="Cerise_Sales::actions_view"/>
    </resources>
  </route>
  <route url="/V1/order/:orderId/invoice" method="POST">
    <service class="Cerise\Sales\Model\Rest\BillingService" method="invoice"/>
    <resources>
      <resource ref="Cerise_Sales::invoice"/>
    </resources>
  </route>
  <route url="/V1/order/:orderId/ship" method="POST">
    <service class="Cerise\Sales\Model\Rest\ShippingService" method="ship"/>
    <resources>
      <resource ref="Cerise_Sales::ship"/>
    </resources>
  </route>
  <route url="/V1/order/:orderId/refund" method="POST">
    <service class="Cerise\Sales\Model\Rest\BillingService" method="refundOrder"/>
    <resources>
      <resource ref="Cerise_Sales::creditmemo"/>
    </resources>
  </route>
  <route url="/V1/invoice/:invoiceId/refund" method="POST">
    <service class="Cerise\Sales\Model\Rest\BillingService" method="refundInvoice"/>
    <resources>
      <resource ref="Cerise_Sales::creditmemo"/>
    </resources>
  </route>
  <route url="/V1/invoices" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="invoices"/>
    <resources>
      <resource ref="Cerise_Sales::sales_invoice"/>
    </resources>
  </route>
  <route url="/V1/invoices/:id" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="invoice"/>
    <resources>
      <resource ref="Cerise_Sales::sales_invoice"/>
    </resources>
  </route>
  <route url="/V1/invoices/:id/capture" method="POST">
    <service class="Cerise\Sales\Model\Rest\BillingService" method="capture"/>
    <resources>
      <resource ref="Cerise_Sales::capture"/>
    </resources>
  </route>
  <route url="/V1/invoices/:id/void" method="POST">
    <service class="Cerise\Sales\Model\Rest\BillingService" method="void"/>
    <resources>
      <resource ref="Cerise_Sales::invoice"/>
    </resources>
  </route>
  <route url="/V1/shipments" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="shipments"/>
    <resources>
      <resource ref="Cerise_Sales::shipment"/>
    </resources>
  </route>
  <route url="/V1/shipment/:id" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="shipment"/>
    <resources>
      <resource ref="Cerise_Sales::shipment"/>
    </resources>
  </route>
  <route url="/V1/shipment/track" method="POST">
    <service class="Cerise\Sales\Model\Rest\ShippingService" method="addTrack"/>
    <resources>
      <resource ref="Cerise_Sales::ship"/>
    </resources>
  </route>
  <route url="/V1/shipment/track/:id" method="DELETE">
    <service class="Cerise\Sales\Model\Rest\ShippingService" method="removeTrack"/>
    <resources>
      <resource ref="Cerise_Sales::ship"/>
    </resources>
  </route>
  <route url="/V1/creditmemos" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="creditmemos"/>
    <resources>
      <resource ref="Cerise_Sales::sales_creditmemo"/>
    </resources>
  </route>
  <route url="/V1/creditmemo/:id" method="GET">
    <service class="Cerise\Sales\Model\Rest\DocumentService" method="creditmemo"/>
    <resources>
      <resource ref="Cerise_Sales::sales_creditmemo"/>
    </resources>
  </route>
</routes>
