<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog">
      <group id="compare" sortOrder="120" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Compare products</label>
        <field id="active" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
