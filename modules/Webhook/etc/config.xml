<?xml version="1.0"?>
<config>
  <default>
    <admin>
      <security>
        <private_webhooks>0</private_webhooks>
      </security>
    </admin>
  </default>
</config>
