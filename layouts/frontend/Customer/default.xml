<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="require.js">
      <block name="customer.customer.data" class="Cerise\Customer\Block\CustomerData"/>
    </referenceBlock>
    <referenceBlock name="top.links">
      <block name="my-account-link" class="Cerise\Customer\Block\Account\HeaderLink">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">My account</argument>
          <argument name="path" xsi:type="string">customer/account</argument>
          <argument name="sortOrder" xsi:type="number">110</argument>
          <argument name="audience" xsi:type="string">customers</argument>
        </arguments>
      </block>
      <block name="authorization-link" class="Cerise\Customer\Block\Account\HeaderLink">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Sign in</argument>
          <argument name="path" xsi:type="string">customer/account/login</argument>
          <argument name="sortOrder" xsi:type="number">20</argument>
          <argument name="audience" xsi:type="string">guests</argument>
        </arguments>
      </block>
      <block name="register-link" class="Cerise\Customer\Block\Account\HeaderLink">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Create an account</argument>
          <argument name="path" xsi:type="string">customer/account/create</argument>
          <argument name="sortOrder" xsi:type="number">10</argument>
          <argument name="audience" xsi:type="string">guests</argument>
        </arguments>
      </block>
    </referenceBlock>
    <referenceContainer name="header-wrapper">
      <block name="header.account" template="Cerise_Customer::account/icon" before="logo"/>
    </referenceContainer>
  </body>
</page>
