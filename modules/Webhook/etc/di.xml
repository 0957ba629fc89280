<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Encryption\EncryptedColumns">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="webhook" xsi:type="string">webhook.secret</item>
      </argument>
    </arguments>
  </type>
</config>
