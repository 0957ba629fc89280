<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Integration\Api\CreateAdminToken" type="Cerise\Integration\Model\AdminTokens"/>
  <type name="Cerise\Backend\Model\Callers">
    <arguments>
      <argument name="tokenReaders" xsi:type="array">
        <item name="admin" xsi:type="object" sortOrder="10">Cerise\Integration\Model\AdminTokens</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Encryption\EncryptedColumns">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="integration" xsi:type="string">integration.secret_keys</item>
      </argument>
    </arguments>
  </type>
</config>
