<?xml version="1.0"?>
<config>
  <system>
    <section id="carriers">
      <group id="flatrate" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Flat Rate</label>
        <field id="active" translate="label" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Enabled</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="title" translate="label" type="text" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Title</label>
        </field>
        <field id="name" translate="label" type="text" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Method Name</label>
        </field>
        <field id="type" translate="label" type="select" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Type</label>
          <source_model>Cerise\OfflineShipping\Model\Config\Source\Flatrate</source_model>
        </field>
        <field id="price" translate="label" type="text" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Price</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sallowspecific" translate="label" type="select" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Ship to Applicable Countries</label>
          <source_model>Cerise\Shipping\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Ship to Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="sallowspecific">1</field>
          </depends>
        </field>
        <field id="showmethod" translate="label" type="select" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Show Method if Not Applicable</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="specificerrmsg" translate="label" type="textarea" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Displayed Error Message</label>
          <depends>
            <field id="showmethod">1</field>
          </depends>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
    </section>
  </system>
</config>
