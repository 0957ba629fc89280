<?xml version="1.0"?>
<config>
  <system>
    <section id="sales" sortOrder="300" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Sales</label>
      <tab>sales</tab>
      <resource>Cerise_Sales::config_sales</resource>
      <group id="identity" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Invoices, packing slips and credit memos</label>
        <field id="address" type="textarea" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Seller address</label>
        </field>
        <field id="tax_number_label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Name of the tax number</label>
          <comment>Such as ABN or VAT number.</comment>
        </field>
        <field id="tax_number" type="text" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Tax number</label>
        </field>
        <field id="invoice_title" type="text" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title of an invoice</label>
          <comment>Such as Tax Invoice.</comment>
        </field>
        <field id="shipment_title" type="text" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title of a packing slip</label>
        </field>
        <field id="creditmemo_title" type="text" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title of a credit memo</label>
          <comment>Such as Adjustment Note.</comment>
        </field>
        <field id="tax_summary" type="select" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>List the tax of each rate</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="footer" type="textarea" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Closing text</label>
          <comment>Such as bank details or your returns policy.</comment>
        </field>
        <field id="paper" type="select" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Paper size</label>
          <options>
            <option label="A4">A4</option>
            <option label="US Letter">LETTER</option>
          </options>
        </field>
      </group>
    </section>
  </system>
</config>
