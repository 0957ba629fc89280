<?xml version="1.0"?>
<config>
  <system>
    <section id="admin">
      <group id="security">
        <field id="two_factor_required" type="select" sortOrder="5" showInDefault="1">
          <label>Require two-factor sign-in</label>
          <comment>Users who have no authenticator app yet set one up at their next sign-in.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
