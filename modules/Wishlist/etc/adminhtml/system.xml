<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog">
      <group id="wishlist" sortOrder="110" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Wish list</label>
        <field id="active" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
          <config_path>wishlist/general/active</config_path>
        </field>
      </group>
    </section>
  </system>
</config>
