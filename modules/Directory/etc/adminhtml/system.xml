<?xml version="1.0"?>
<config>
  <system>
    <section id="general">
      <group id="country" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Countries</label>
        <field id="default" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default country</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
        </field>
        <field id="allow" type="multiselect" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Countries that you sell to</label>
          <comment>Choose none to sell to every country.</comment>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
        </field>
        <field id="state_required" type="multiselect" sortOrder="30" showInDefault="1">
          <label>A state or region is required in</label>
          <config_path>general/region/state_required</config_path>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
        </field>
        <field id="optional_zip_countries" type="multiselect" sortOrder="40" showInDefault="1">
          <label>The postcode is optional in</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
        </field>
      </group>
    </section>
    <section id="currency" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Currency</label>
      <tab>general</tab>
      <resource>Cerise_Config::currency</resource>
      <group id="options" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Currencies</label>
        <field id="base" type="select" sortOrder="10" showInDefault="1" showInWebsite="1">
          <label>Base currency</label>
          <comment>Prices are entered and orders are charged in it. Changing it does not convert your prices.</comment>
          <source_model>Cerise\Directory\Model\Config\Source\Currency</source_model>
        </field>
        <field id="allow" type="multiselect" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Currencies that shoppers can choose</label>
          <comment>Each needs a rate, under Stores, Currency rates.</comment>
          <source_model>Cerise\Directory\Model\Config\Source\Currency</source_model>
          <validate>required-entry</validate>
        </field>
        <field id="default" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default display currency</label>
          <source_model>Cerise\Directory\Model\Config\Source\Currency</source_model>
          <backend_model>Cerise\Directory\Model\Config\Backend\DefaultCurrency</backend_model>
        </field>
      </group>
    </section>
  </system>
</config>
