<?xml version="1.0"?>
<config>
  <event name="server_start_before">
    <observer name="create_first_admin" instance="Cerise\User\Observer\CreateFirstAdmin"/>
  </event>
</config>
