<?xml version="1.0"?>
<config>
  <system>
    <section id="admin">
      <group id="security">
        <field id="private_webhooks" type="select" sortOrder="25" showInDefault="1">
          <label>Webhooks may call private addresses</label>
          <comment>Such as this server itself, or another on its network.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
