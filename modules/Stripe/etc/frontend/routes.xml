<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="stripe" frontName="stripe">
      <module name="Cerise_Stripe"/>
    </route>
  </router>
</config>
