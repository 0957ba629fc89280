<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Backend\Api\AdminAccounts" type="Cerise\User\Model\StoredAccounts"/>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="adminUserCreate" xsi:type="object">Cerise\User\Console\CreateUser</item>
        <item name="adminUserResetTwoFactor" xsi:type="object">Cerise\User\Console\ResetTwoFactor</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Encryption\EncryptedColumns">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="admin_two_factor" xsi:type="string">admin_two_factor.secret</item>
      </argument>
    </arguments>
  </type>
</config>
