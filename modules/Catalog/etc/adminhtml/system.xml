<?xml version="1.0"?>
<config>
  <system>
    <section id="catalog" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
      <label>Catalog</label>
      <tab>catalog</tab>
      <resource>Cerise_Catalog::config_catalog</resource>
      <group id="frontend" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Storefront</label>
        <field id="grid_per_page" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Products per page</label>
          <validate>required-entry validate-digits validate-digits-range digits-range-1-96</validate>
        </field>
        <field id="default_sort_by" type="select" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Sort products by</label>
          <comment>A category can have an order of its own.</comment>
          <source_model>Cerise\Catalog\Model\Category\Attribute\Source\Sortby</source_model>
        </field>
      </group>
      <group id="seo" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
        <label>Addresses</label>
        <field id="product_url_suffix" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Product URL suffix</label>
          <comment>Such as .html, or empty. Old addresses redirect to the new ones.</comment>
          <backend_model>Cerise\Catalog\Model\Config\UrlSuffix</backend_model>
        </field>
        <field id="category_url_suffix" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
          <label>Category URL suffix</label>
          <comment>Such as .html, or empty. Old addresses redirect to the new ones.</comment>
          <backend_model>Cerise\Catalog\Model\Config\UrlSuffix</backend_model>
        </field>
      </group>
    </section>
  </system>
</config>
