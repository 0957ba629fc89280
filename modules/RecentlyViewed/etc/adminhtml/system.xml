<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog">
      <group id="recently_products" sortOrder="130" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Recently viewed</label>
        <field id="active" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <comment>The shopper's browser keeps the list. The shop stores nothing.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
