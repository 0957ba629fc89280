<?xml version="1.0"?>
<config>
  <system>
    <section id="web">
      <group id="default" sortOrder="15" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Default pages</label>
        <field id="cms_home_page" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Home page</label>
          <comment>While this page is disabled, the theme's own shows.</comment>
          <source_model>Cerise\Cms\Model\Config\Source\Page</source_model>
        </field>
        <field id="cms_no_route" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>&quot;Not found&quot; page</label>
          <comment>While this page is disabled, the theme's own shows.</comment>
          <source_model>Cerise\Cms\Model\Config\Source\Page</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
