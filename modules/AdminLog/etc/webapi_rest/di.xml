<?xml version="1.0"?>
<config>
  <type name="Cerise\Framework\Webapi\Rest">
    <plugin name="action_log" type="Cerise\AdminLog\Plugin\LogRestCall"/>
  </type>
</config>
