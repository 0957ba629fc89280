<?xml version="1.0"?>
<config>
  <event name="store_save_after">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="store_group_save_after">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="website_save_after">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="customer_group_save_after">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="admin_system_config_changed_section_general">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="admin_system_config_changed_section_currency">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="admin_system_config_changed_section_catalog">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="admin_system_config_changed_section_cataloginventory">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="server_start_before">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowSettings"/>
  </event>
  <event name="inventory_availability_changed">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowStock"/>
  </event>
  <event name="eav_attribute_save_after">
    <observer name="catalog_index" instance="Cerise\Catalog\Observer\FollowScope"/>
  </event>
  <event name="eav_attribute_set_delete_before">
    <observer name="catalog_products" instance="Cerise\Catalog\Observer\ProtectAttributeSet"/>
  </event>
</config>
