<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="extra_customer_info">
      <block name="order_send_email" class="Cerise\Sales\Block\OrderView" template="Cerise_SalesEmail::send-button"
        aclResource="Cerise_Sales::email"/>
    </referenceContainer>
  </body>
</page>
