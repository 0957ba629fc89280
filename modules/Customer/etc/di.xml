<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Customer\Api\Customers" type="Cerise\Customer\Model\CustomerRepository"/>
  <preference for="Cerise\Customer\Api\CustomerAddresses" type="Cerise\Customer\Model\AddressRepository"/>
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="account" xsi:type="object" sortOrder="10">Cerise\Customer\Model\AccountData</item>
      </argument>
    </arguments>
  </type>
</config>
