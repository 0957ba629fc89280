<?xml version="1.0"?>
<config>
  <system>
    <section id="web">
      <group id="csp" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Content Security Policy</label>
        <field id="report_only" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Only report on the storefront</label>
          <comment>Browsers then run scripts that the policy forbids, and name them in their console. For trying out an extension.</comment>
          <config_path>csp/mode/storefront/report_only</config_path>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
