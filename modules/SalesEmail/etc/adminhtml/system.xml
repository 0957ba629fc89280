<?xml version="1.0"?>
<config>
  <system>
    <section id="sales_email" sortOrder="301" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Sales emails</label>
      <tab>sales</tab>
      <resource>Cerise_Sales::sales_email</resource>
      <group id="general" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>General</label>
        <field id="identity" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sender</label>
          <source_model>Cerise\Email\Api\Source\Identity</source_model>
        </field>
      </group>
      <group id="order" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Order confirmation</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
      <group id="invoice" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Invoice</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
      <group id="shipment" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Shipment</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
      <group id="creditmemo" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Refund</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
      <group id="order_comment" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Order comment</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
      <group id="order_cancel" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Cancellation</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="copy_to" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send a copy to</label>
          <comment>Separate addresses with commas.</comment>
          <backend_model>Cerise\Email\Api\AddressList</backend_model>
          <depends><field id="enabled">1</field></depends>
        </field>
      </group>
    </section>
  </system>
</config>
