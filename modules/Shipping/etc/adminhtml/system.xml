<?xml version="1.0"?>
<config>
  <system>
    <section id="carriers" translate="label" sortOrder="320" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Delivery methods</label>
      <tab>sales</tab>
      <resource>Cerise_Shipping::carriers</resource>
    </section>
  </system>
</config>
