<?xml version="1.0"?>
<config>
  <system>
    <section id="customer" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Customer accounts</label>
      <tab>customer</tab>
      <resource>Cerise_Customer::config_customer</resource>
      <group id="create_account" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>New accounts</label>
        <field id="default_group" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default group</label>
          <source_model>Cerise\Customer\Model\Source\Group</source_model>
        </field>
        <field id="confirm" type="select" sortOrder="20" showInDefault="1" showInWebsite="1">
          <label>Confirm new and changed email addresses</label>
          <comment>Without this, the registration form tells whether an address has an account.</comment>
          <source_model>Cerise\Customer\Model\Source\Confirmation</source_model>
        </field>
      </group>
      <group id="password" sortOrder="20" showInDefault="1">
        <label>Passwords and tokens</label>
        <field id="minimum_password_length" sortOrder="10" showInDefault="1">
          <label>Shortest password</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-8-64</validate>
        </field>
        <field id="reset_link_expiration_period" sortOrder="20" showInDefault="1">
          <label>Reset link lifetime (hours)</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-168</validate>
        </field>
        <field id="token_lifetime" sortOrder="30" showInDefault="1">
          <label>Customer API token lifetime (hours)</label>
          <config_path>oauth/access_token_lifetime/customer</config_path>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-8760</validate>
        </field>
      </group>
    </section>
  </system>
</config>
