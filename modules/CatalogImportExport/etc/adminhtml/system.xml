<?xml version="1.0"?>
<config>
  <system>
    <section id="system">
      <group id="import" translate="label" sortOrder="60" showInDefault="1">
        <label>Import</label>
        <field id="picture_hosts" type="textarea" translate="label comment" sortOrder="10" showInDefault="1">
          <label>Hosts that pictures may be fetched from</label>
          <comment>One on each line, such as cdn.example.com, *.example.com or old-shop.example.com:8080. Addresses on any other host are refused.</comment>
        </field>
      </group>
    </section>
  </system>
</config>
