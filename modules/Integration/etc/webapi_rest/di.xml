<?xml version="1.0"?>
<config>
  <type name="Cerise\Backend\Model\Callers">
    <plugin name="integration" type="Cerise\Integration\Plugin\IdentifyIntegration"/>
  </type>
  <type name="Cerise\Framework\Webapi\Rest">
    <plugin name="integration_keys" type="Cerise\Integration\Plugin\RefuseFalseKeys"/>
  </type>
</config>
