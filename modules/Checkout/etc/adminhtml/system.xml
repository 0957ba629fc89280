<?xml version="1.0"?>
<config>
  <system>
    <section id="checkout" sortOrder="305" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Checkout</label>
      <tab>sales</tab>
      <resource>Cerise_Checkout::checkout</resource>
      <group id="cart" sortOrder="20" showInDefault="1">
        <label>Shopping cart</label>
        <field id="delete_quote_after" sortOrder="10" showInDefault="1">
          <label>Cart lifetime (days)</label>
          <comment>A cart that nobody changes for this long is deleted. 0 keeps carts for ever.</comment>
          <validate>required-entry validate-digits validate-digits-range digits-range-0-3650</validate>
        </field>
      </group>
    </section>
  </system>
</config>
