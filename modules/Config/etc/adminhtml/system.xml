<?xml version="1.0"?>
<config>
  <system>
    <tab id="general" sortOrder="100"><label>General</label></tab>
    <tab id="catalog" sortOrder="200"><label>Catalog</label></tab>
    <tab id="customer" sortOrder="300"><label>Customers</label></tab>
    <tab id="sales" sortOrder="400"><label>Sales</label></tab>
    <tab id="service" sortOrder="900"><label>Services</label></tab>
    <tab id="advanced" sortOrder="1000"><label>Advanced</label></tab>
    <section id="general" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>General</label>
      <tab>general</tab>
      <resource>Cerise_Config::config_general</resource>
      <group id="store_information" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Store information</label>
        <field id="name" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Store name</label>
          <validate>required-entry</validate>
        </field>
      </group>
      <group id="locale" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Locale</label>
        <field id="code" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Locale</label>
          <comment>The language, and the format of numbers and dates.</comment>
          <source_model>Cerise\Config\Api\Source\Locales</source_model>
        </field>
        <field id="timezone" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Time zone</label>
          <source_model>Cerise\Config\Api\Source\TimeZones</source_model>
        </field>
      </group>
    </section>
    <section id="web" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Web</label>
      <tab>general</tab>
      <resource>Cerise_Config::web</resource>
      <group id="unsecure" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Address</label>
        <field id="base_url" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Base URL</label>
          <comment>Such as https://shop.example.com/. Empty uses the address that the server listens on.</comment>
          <backend_model>Cerise\Config\Model\Config\Backend\Baseurl</backend_model>
        </field>
      </group>
      <group id="cookie" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Cookies</label>
        <field id="cookie_lifetime" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Shopper session lifetime (seconds)</label>
          <comment>Counted from the last visit. 2592000 is 30 days.</comment>
          <validate>required-entry validate-digits validate-digits-range digits-range-60-31536000</validate>
        </field>
      </group>
    </section>
    <section id="design" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Design</label>
      <tab>general</tab>
      <resource>Cerise_Config::config_design</resource>
      <group id="theme" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Theme</label>
        <field id="theme_id" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Storefront theme</label>
          <source_model>Cerise\Config\Api\Source\Themes</source_model>
        </field>
        <field id="admin_theme_id" type="select" sortOrder="20" showInDefault="1">
          <label>Admin theme</label>
          <source_model>Cerise\Config\Api\Source\Themes::ofAdmin</source_model>
        </field>
      </group>
      <group id="head" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Page titles and description</label>
        <field id="default_title" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1"><label>Default page title</label></field>
        <field id="title_prefix" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1"><label>Page title prefix</label></field>
        <field id="title_suffix" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1"><label>Page title suffix</label></field>
        <field id="default_description" type="textarea" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Default description</label>
          <comment>Shown by search engines, and in the footer.</comment>
        </field>
      </group>
      <group id="header" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Header</label>
        <field id="logo_alt" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Logo text</label>
          <comment>Empty uses the store name.</comment>
        </field>
        <field id="welcome" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1"><label>Welcome text</label></field>
      </group>
      <group id="footer" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Footer</label>
        <field id="copyright" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1"><label>Copyright</label></field>
      </group>
    </section>
    <section id="admin" sortOrder="10" showInDefault="1">
      <label>Admin</label>
      <tab>advanced</tab>
      <resource>Cerise_Config::config_admin</resource>
      <group id="security" sortOrder="10" showInDefault="1">
        <label>Security</label>
        <field id="session_lifetime" sortOrder="10" showInDefault="1">
          <label>Admin session lifetime (seconds)</label>
          <comment>A user who does nothing for this long is signed out.</comment>
          <validate>required-entry validate-digits validate-digits-range digits-range-300-31536000</validate>
        </field>
      </group>
    </section>
    <section id="system" sortOrder="20" showInDefault="1">
      <label>System</label>
      <tab>advanced</tab>
      <resource>Cerise_Config::config_system</resource>
      <group id="full_page_cache" sortOrder="10" showInDefault="1">
        <label>Page cache</label>
        <field id="enabled" type="select" sortOrder="5" showInDefault="1">
          <label>Keep pages in memory</label>
          <source_model>Cerise\Config\Model\Config\Source\Yesno</source_model>
        </field>
        <field id="ttl" sortOrder="10" showInDefault="1">
          <label>Longest time to keep a page (seconds)</label>
          <comment>Changes show at once whatever this is.</comment>
          <validate>required-entry validate-digits validate-digits-range digits-range-0-31536000</validate>
        </field>
      </group>
    </section>
    <section id="dev" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Developer</label>
      <tab>advanced</tab>
      <resource>Cerise_Config::dev</resource>
      <group id="debug" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Debug</label>
        <field id="template_hints" type="select" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Template hints</label>
          <comment>Labels each block with its template. It works in developer mode only.</comment>
          <source_model>Cerise\Config\Api\Source\YesNo</source_model>
        </field>
      </group>
    </section>
  </system>
</config>
