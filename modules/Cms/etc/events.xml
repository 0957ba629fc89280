<?xml version="1.0"?>
<config>
  <event name="store_save_after">
    <observer name="cms_page_addresses" instance="Cerise\Cms\Observer\AddressNewStore"/>
  </event>
  <event name="cms_sample_pages_offered">
    <observer name="add_sample_pages" instance="Cerise\Cms\Observer\AddSamplePages"/>
  </event>
</config>
