<?xml version="1.0"?>
<config>
  <system>
    <section id="carriers">
      <group id="byweight" translate="label" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Parcel Post by Weight</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="title" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="standard_price" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1">
          <label>Standard Price</label>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
        <field id="express_price" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
          <label>Express Price</label>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
        <field id="express_max_weight" translate="label comment" sortOrder="50" showInDefault="1" showInWebsite="1">
          <label>Heaviest Item for Express</label>
          <comment>The weight of one unit, as it is entered on the product.</comment>
          <validate>required-entry validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sort_order" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
          <label>Sort Order</label>
          <validate>validate-digits</validate>
        </field>
      </group>
    </section>
  </system>
</config>
