<?xml version="1.0"?>
<config>
  <system>
    <section id="newsletter" sortOrder="110" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Newsletter</label>
      <tab>customer</tab>
      <resource>Cerise_Newsletter::newsletter</resource>
      <group id="general" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>General</label>
        <field id="active" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <comment>Links to unsubscribe work either way.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
