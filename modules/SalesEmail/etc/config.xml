<?xml version="1.0"?>
<config>
  <default>
    <sales_email>
      <general><identity>sales</identity></general>
      <order><enabled>1</enabled></order>
      <invoice><enabled>1</enabled></invoice>
      <shipment><enabled>1</enabled></shipment>
      <creditmemo><enabled>1</enabled></creditmemo>
      <order_comment><enabled>1</enabled></order_comment>
      <order_cancel><enabled>1</enabled></order_cancel>
    </sales_email>
  </default>
</config>
