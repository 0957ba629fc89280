<?xml version="1.0"?>
<config>
  <system>
    <section id="tax" sortOrder="303" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Tax</label>
      <tab>sales</tab>
      <resource>Cerise_Tax::config_tax</resource>
      <group id="classes" sortOrder="10" showInDefault="1" showInWebsite="1">
        <label>Tax classes</label>
        <field id="shipping_tax_class" type="select" sortOrder="10" showInDefault="1" showInWebsite="1">
          <label>Tax class for shipping</label>
          <source_model>Cerise\Tax\Model\TaxClass\Source\Product</source_model>
        </field>
        <field id="default_customer_tax_class" type="select" sortOrder="20" showInDefault="1" showInWebsite="1">
          <label>Default tax class for customers</label>
          <comment>Prices that include tax include what this class pays at the shipping origin.</comment>
          <source_model>Cerise\Tax\Model\TaxClass\Source\Customer</source_model>
        </field>
      </group>
      <group id="calculation" sortOrder="20" showInDefault="1" showInWebsite="1">
        <label>Calculation settings</label>
        <field id="algorithm" type="select" sortOrder="10" showInDefault="1" showInWebsite="1">
          <label>Tax calculation method based on</label>
          <comment>Where tax is rounded.</comment>
          <source_model>Cerise\Tax\Model\Source\Choices::algorithm</source_model>
        </field>
        <field id="based_on" type="select" sortOrder="20" showInDefault="1" showInWebsite="1">
          <label>Tax calculation based on</label>
          <source_model>Cerise\Tax\Model\Source\Choices::basedOn</source_model>
        </field>
        <field id="price_includes_tax" type="select" sortOrder="30" showInDefault="1" showInWebsite="1">
          <label>Catalog prices</label>
          <comment>How you enter prices. With tax, also set the shipping origin and the default tax destination to your own country.</comment>
          <source_model>Cerise\Tax\Model\Source\Choices::entered</source_model>
        </field>
        <field id="shipping_includes_tax" type="select" sortOrder="40" showInDefault="1" showInWebsite="1">
          <label>Shipping prices</label>
          <source_model>Cerise\Tax\Model\Source\Choices::entered</source_model>
        </field>
        <field id="apply_after_discount" type="select" sortOrder="50" showInDefault="1" showInWebsite="1">
          <label>Apply customer tax</label>
          <source_model>Cerise\Tax\Model\Source\Choices::moment</source_model>
        </field>
        <field id="discount_tax" type="select" sortOrder="60" showInDefault="1" showInWebsite="1">
          <label>Apply discount on prices</label>
          <comment>Usually the same as catalog prices.</comment>
          <source_model>Cerise\Tax\Model\Source\Choices::entered</source_model>
        </field>
        <field id="apply_tax_on" type="select" sortOrder="70" showInDefault="1" showInWebsite="1">
          <label>Apply tax on</label>
          <source_model>Cerise\Tax\Model\Source\Choices::taxedPrice</source_model>
        </field>
        <field id="cross_border_trade_enabled" type="select" sortOrder="80" showInDefault="1" showInWebsite="1">
          <label>Enable cross-border trade</label>
          <comment>Keeps prices that include tax the same for everybody, whatever rate they pay.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
      <group id="origin" sortOrder="25" showInDefault="1" showInWebsite="1">
        <label>Shipping origin</label>
        <field id="country_id" type="select" sortOrder="10" showInDefault="1" showInWebsite="1">
          <label>Country</label>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
          <config_path>shipping/origin/country_id</config_path>
        </field>
        <field id="region_id" type="select" sortOrder="20" showInDefault="1" showInWebsite="1">
          <label>State / Province</label>
          <source_model>Cerise\Tax\Model\Source\Choices::regions</source_model>
          <filter_by field="country_id" property="countryCode"/>
          <config_path>shipping/origin/region_id</config_path>
        </field>
        <field id="postcode" type="text" sortOrder="30" showInDefault="1" showInWebsite="1">
          <label>Postcode</label>
          <config_path>shipping/origin/postcode</config_path>
        </field>
      </group>
      <group id="defaults" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Default tax destination</label>
        <field id="country" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default country</label>
          <comment>Used in the catalog, and in carts that have no address yet.</comment>
          <source_model>Cerise\Directory\Model\Config\Source\Country</source_model>
        </field>
        <field id="region" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default state</label>
          <filter_by field="country" property="countryCode"/>
          <source_model>Cerise\Tax\Model\Source\Choices::regions</source_model>
        </field>
        <field id="postcode" type="text" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default postcode</label>
        </field>
      </group>
      <group id="display" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Price display</label>
        <field id="type" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display product prices in catalog</label>
          <source_model>Cerise\Tax\Model\Source\Choices::display</source_model>
        </field>
        <field id="shipping" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display shipping prices</label>
          <source_model>Cerise\Tax\Model\Source\Choices::oneDisplay</source_model>
        </field>
      </group>
      <group id="cart_display" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Shopping cart display</label>
        <field id="price" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display prices</label>
          <source_model>Cerise\Tax\Model\Source\Choices::oneDisplay</source_model>
        </field>
        <field id="subtotal" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display subtotal</label>
          <source_model>Cerise\Tax\Model\Source\Choices::display</source_model>
        </field>
        <field id="shipping" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display shipping amount</label>
          <source_model>Cerise\Tax\Model\Source\Choices::display</source_model>
        </field>
        <field id="grandtotal" type="select" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Also show the total without tax</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="full_summary" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display full tax summary</label>
          <comment>One row for each rate.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="zero_tax" type="select" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display zero tax subtotal</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
      <group id="sales_display" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Order display</label>
        <field id="price" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display prices</label>
          <source_model>Cerise\Tax\Model\Source\Choices::oneDisplay</source_model>
        </field>
        <field id="subtotal" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display subtotal</label>
          <source_model>Cerise\Tax\Model\Source\Choices::display</source_model>
        </field>
        <field id="shipping" type="select" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display shipping amount</label>
          <source_model>Cerise\Tax\Model\Source\Choices::display</source_model>
        </field>
        <field id="grandtotal" type="select" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Also show the total without tax</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="full_summary" type="select" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display full tax summary</label>
          <comment>One row for each rate.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
        <field id="zero_tax" type="select" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Display zero tax subtotal</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
