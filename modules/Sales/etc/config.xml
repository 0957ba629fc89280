<?xml version="1.0"?>
<config>
  <default>
    <sales>
      <identity>
        <tax_number_label translate="true">Tax number</tax_number_label>
        <invoice_title translate="true">Invoice</invoice_title>
        <shipment_title translate="true">Packing Slip</shipment_title>
        <creditmemo_title translate="true">Credit Memo</creditmemo_title>
        <tax_summary>1</tax_summary>
        <paper>A4</paper>
      </identity>
    </sales>
  </default>
</config>
