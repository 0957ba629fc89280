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
      <group id="freeshipping" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Free Shipping</label>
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
        <field id="free_shipping_subtotal" translate="label comment" type="text" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Minimum Order Amount</label>
          <comment>After discounts. If empty, every order ships free.</comment>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="tax_including" translate="label" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Include Tax in Amount</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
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
      <group id="tablerate" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Table Rates</label>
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
        <field id="condition_name" translate="label comment" type="select" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Condition</label>
          <comment>Import the rates under Stores &gt; Table rates.</comment>
          <source_model>Cerise\OfflineShipping\Model\Config\Source\Tablerate</source_model>
        </field>
        <field id="include_virtual_price" translate="label" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Include Virtual Products in Price Calculation</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="handling_fee" translate="label comment" type="text" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Handling Fee</label>
          <comment>A fixed amount that is added to each rate.</comment>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
        <field id="sallowspecific" translate="label" type="select" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Ship to Applicable Countries</label>
          <source_model>Cerise\Shipping\Model\Config\Source\Allspecificcountries</source_model>
        </field>
        <field id="specificcountry" translate="label" type="multiselect" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Ship to Specific Countries</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <depends>
            <field id="sallowspecific">1</field>
          </depends>
        </field>
        <field id="showmethod" translate="label" type="select" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Show Method if Not Applicable</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="specificerrmsg" translate="label" type="textarea" sortOrder="100" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Displayed Error Message</label>
          <depends>
            <field id="showmethod">1</field>
          </depends>
        </field>
        <field id="sort_order" translate="label" type="text" sortOrder="110" showInDefault="1" showInWebsite="1" showInStore="0">
          <label>Sort Order</label>
          <validate>validate-number validate-zero-or-greater</validate>
        </field>
      </group>
      <group id="instore" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Store Pickup</label>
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
        <field id="location" translate="label comment" type="text" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Pickup Address</label>
          <comment>Shown with the method, and kept on the order.</comment>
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
