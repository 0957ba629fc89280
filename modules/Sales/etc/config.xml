<?xml version="1.0"?>
<config>
  <default>
    <sales>
      <identity>
        <tax_number_label>Tax number</tax_number_label>
        <invoice_title>Invoice</invoice_title>
        <shipment_title>Packing Slip</shipment_title>
        <creditmemo_title>Credit Memo</creditmemo_title>
        <tax_summary>1</tax_summary>
        <paper>A4</paper>
      </identity>
    </sales>
  </default>
</config>
