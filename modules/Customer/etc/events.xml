<?xml version="1.0"?>
<config>
  <event name="customer_group_delete_before">
    <observer name="customer_empty_deleted_group" instance="Cerise\Customer\Observer\EmptyDeletedGroup"/>
  </event>
  <event name="website_delete_before">
    <observer name="customer_keep_website" instance="Cerise\Customer\Observer\KeepWebsiteWithCustomers"/>
  </event>
</config>
