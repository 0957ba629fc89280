<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Inventory\Api\Stock" type="Cerise\Inventory\Model\LedgerStock"/>
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="stockLedger" xsi:type="object">Cerise\Inventory\Model\LedgerAudit</item>
      </argument>
    </arguments>
  </type>
</config>
