<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Customer\Model\Config\Source\Group" type="Cerise\Customer\Model\Source\Group"/>
  <virtualType name="Cerise\Customer\Model\Config\Source\Group\Multiselect" type="Cerise\Customer\Model\Source\Group"/>
  <virtualType name="Cerise\Customer\Block\Account\SortLinkInterface" type="Cerise\Framework\View\Element\Html\Link\Current"/>
  <preference for="Cerise\Customer\Api\Customers" type="Cerise\Customer\Model\CustomerRepository"/>
  <preference for="Cerise\Customer\Api\CustomerAddresses" type="Cerise\Customer\Model\AddressRepository"/>
  <preference for="Cerise\Customer\Api\Accounts" type="Cerise\Customer\Model\AccountManagement"/>
  <preference for="Cerise\Customer\Api\ImportCustomers" type="Cerise\Customer\Model\CustomerImport"/>
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="account" xsi:type="object" sortOrder="10">Cerise\Customer\Model\AccountData</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Backend\Model\Callers">
    <arguments>
      <argument name="tokenReaders" xsi:type="array">
        <item name="customer" xsi:type="object">Cerise\Customer\Model\Rest\CustomerTokens</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Webapi\Rest">
    <arguments>
      <argument name="parameterOverriders" xsi:type="array">
        <item name="customer_id" xsi:type="object">Cerise\Customer\Model\Rest\CustomerIdOverrider</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="customers" xsi:type="object">Cerise\Customer\Ui\CustomerSearch</item>
      </argument>
    </arguments>
  </type>
  <virtualType name="Cerise\Customer\Ui\DeleteButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this customer and their addresses? Their orders stay.</argument>
      <argument name="aclResource" xsi:type="string">Cerise_Customer::delete</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Customer\Ui\DeleteGroupButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this group? Its customers move to the default group.</argument>
    </arguments>
  </virtualType>
</config>
