<?xml version="1.0"?>
<config>
  <event name="store_delete_before">
    <observer name="forget_store_in_content" instance="Cerise\Widget\Observer\ForgetStore"/>
  </event>
</config>
