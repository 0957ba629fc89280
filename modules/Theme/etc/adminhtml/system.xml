<?xml version="1.0"?>
<config>
  <system>
    <section id="design">
      <group id="colors" sortOrder="15" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Colours</label>
        <field id="accent" type="color" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Accent</label>
          <comment>Sale prices and highlights. It is darkened if text in it would be hard to read. Empty uses the theme's.</comment>
          <validate>validate-color</validate>
        </field>
        <field id="action" type="color" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Buttons</label>
          <comment>Their text becomes white or black to suit. Empty uses the theme's.</comment>
          <validate>validate-color</validate>
        </field>
        <field id="surface" type="color" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Panels and footer</label>
          <comment>It is lightened if text on it would be hard to read. Empty uses the theme's.</comment>
          <validate>validate-color</validate>
        </field>
      </group>
      <group id="footer">
        <field id="about" type="textarea" sortOrder="5" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Text under the name</label>
          <comment>Empty uses the default description.</comment>
        </field>
      </group>
    </section>
  </system>
</config>
