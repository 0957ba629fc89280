<?xml version="1.0"?>
<config>
  <system>
    <section id="design">
      <group id="search_engine_robots" translate="label" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Search engines</label>
        <field id="custom_instructions" type="textarea" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1" canRestore="1">
          <label>robots.txt</label>
          <comment>The address of each sitemap is added for you.</comment>
        </field>
      </group>
    </section>
  </system>
</config>
