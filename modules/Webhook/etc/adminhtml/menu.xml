<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Webhook::webhooks" title="Webhooks" module="Cerise_Webhook" resource="Cerise_Webhook::webhooks" parent="Cerise_Integration::extensions" sortOrder="20" action="adminhtml/webhook"/>
  </menu>
</config>
