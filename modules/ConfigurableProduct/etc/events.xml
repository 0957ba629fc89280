<?xml version="1.0"?>
<config>
  <event name="eav_attribute_save_before">
    <observer name="configurable_axes" instance="Cerise\ConfigurableProduct\Observer\ProtectAxisChange"/>
  </event>
  <event name="eav_attribute_delete_before">
    <observer name="configurable_axes" instance="Cerise\ConfigurableProduct\Observer\ProtectAxis"/>
  </event>
</config>
