<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog">
      <group id="review" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Reviews</label>
        <field id="active" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="allow_guest" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Guests may write reviews</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
          <depends><field id="active">1</field></depends>
        </field>
      </group>
    </section>
  </system>
</config>
