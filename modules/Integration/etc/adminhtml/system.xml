<?xml version="1.0"?>
<config>
  <system>
    <section id="admin">
      <group id="security">
        <field id="token_lifetime" sortOrder="20" showInDefault="1">
          <label>Admin API token lifetime (hours)</label>
          <config_path>oauth/access_token_lifetime/admin</config_path>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-8760</validate>
        </field>
      </group>
    </section>
  </system>
</config>
