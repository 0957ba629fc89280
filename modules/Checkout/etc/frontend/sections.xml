<?xml version="1.0"?>
<config>
  <action name="checkout/cart">
    <section name="cart"/>
  </action>
  <action name="checkout/sidebar">
    <section name="cart"/>
  </action>
</config>
