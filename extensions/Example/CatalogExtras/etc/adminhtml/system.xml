<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog">
      <group id="example_same_day" sortOrder="90" showInDefault="1" showInWebsite="1">
        <label>Same-day delivery</label>
        <field id="cutoff" showInDefault="1" showInWebsite="1">
          <label>Last order</label>
          <comment>On the shop's clock, such as 14:00. Empty hides the countdown.</comment>
          <validate>time</validate>
        </field>
      </group>
    </section>
  </system>
</config>
