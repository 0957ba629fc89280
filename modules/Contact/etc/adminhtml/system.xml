<?xml version="1.0"?>
<config>
  <system>
    <section id="contact" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Contact form</label>
      <tab>general</tab>
      <resource>Cerise_Contact::contact</resource>
      <group id="contact" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Form</label>
        <field id="enabled" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Enabled</label>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
      <group id="email" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Mail</label>
        <field id="recipient_email" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Send messages to</label>
          <comment>Empty uses the address of customer support.</comment>
          <validate>validate-email</validate>
        </field>
      </group>
    </section>
  </system>
</config>
