<?xml version="1.0"?>
<config>
  <system>
    <section id="payment" translate="label" sortOrder="400" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Payment methods</label>
      <tab>sales</tab>
      <resource>Cerise_Payment::payment</resource>
    </section>
  </system>
</config>
