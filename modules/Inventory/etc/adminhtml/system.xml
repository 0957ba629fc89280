<?xml version="1.0"?>
<config>
  <system>
    <section id="cataloginventory" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Inventory</label>
      <tab>catalog</tab>
      <resource>Cerise_Inventory::cataloginventory</resource>
      <group id="options" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Storefront</label>
        <field id="show_out_of_stock" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>List products that are out of stock</label>
          <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
        </field>
      </group>
      <group id="item_options" sortOrder="20" showInDefault="1">
        <label>Product defaults</label>
        <field id="manage_stock" type="select" sortOrder="10" showInDefault="1">
          <label>Manage stock</label>
          <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="backorders" type="select" sortOrder="20" showInDefault="1">
          <label>Backorders</label>
          <source_model>Cerise\Inventory\Model\Source\Backorders</source_model>
        </field>
        <field id="min_qty" sortOrder="30" showInDefault="1">
          <label>Out-of-stock threshold</label>
          <comment>This quantity is never sold.</comment>
          <validate>required-entry validate-number</validate>
        </field>
        <field id="notify_stock_qty" sortOrder="35" showInDefault="1">
          <label>Stock is low below</label>
          <validate>required-entry validate-number</validate>
        </field>
        <field id="min_sale_qty" sortOrder="40" showInDefault="1">
          <label>Minimum quantity in the cart</label>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
        <field id="max_sale_qty" sortOrder="50" showInDefault="1">
          <label>Maximum quantity in the cart</label>
          <comment>0 for no limit.</comment>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
        <field id="qty_increments" sortOrder="60" showInDefault="1">
          <label>Sell in multiples of</label>
          <comment>0 for any quantity.</comment>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
      </group>
    </section>
  </system>
</config>
