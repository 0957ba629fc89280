<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="sidebar">
      <block name="totals" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/totals">
        <block name="coupons" class="Cerise\AdminOrder\Block\Coupons"/>
        <block name="order_create_confirmation" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/confirmation" ifconfig="sales_email/order/enabled"/>
      </block>
    </referenceContainer>
  </body>
</page>
