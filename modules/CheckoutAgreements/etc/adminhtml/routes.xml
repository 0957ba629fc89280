<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="checkout" frontName="checkout">
      <module name="Cerise_CheckoutAgreements"/>
    </route>
  </router>
</config>
