<?xml version="1.0"?>
<config>
  <system>
    <section id="admin">
      <group id="log" sortOrder="20" showInDefault="1">
        <label>Action log</label>
        <field id="days" sortOrder="10" showInDefault="1">
          <label>Days to keep entries</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-30-36500</validate>
        </field>
      </group>
    </section>
  </system>
</config>
