<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="2columns-left">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <attribute name="class" value="account"/>
    <referenceContainer name="sidebar.main">
      <block name="sidebar.main.account_nav" template="Cerise_Customer::account/navigation" before="-">
        <block name="customer_account_navigation" class="Cerise\Framework\View\Element\Html\Links">
          <arguments>
            <argument name="css_class" xsi:type="string">nav items</argument>
          </arguments>
          <block name="customer-account-navigation-account-link" class="Cerise\Framework\View\Element\Html\Link\Current">
            <arguments>
              <argument name="label" xsi:type="string" translate="true">Overview</argument>
              <argument name="path" xsi:type="string">customer/account</argument>
              <argument name="sortOrder" xsi:type="number">250</argument>
            </arguments>
          </block>
          <block name="customer-account-navigation-address-link" class="Cerise\Framework\View\Element\Html\Link\Current">
            <arguments>
              <argument name="label" xsi:type="string" translate="true">Address book</argument>
              <argument name="path" xsi:type="string">customer/address</argument>
              <argument name="sortOrder" xsi:type="number">190</argument>
            </arguments>
          </block>
          <block name="customer-account-navigation-account-edit-link" class="Cerise\Framework\View\Element\Html\Link\Current">
            <arguments>
              <argument name="label" xsi:type="string" translate="true">Account details</argument>
              <argument name="path" xsi:type="string">customer/account/edit</argument>
              <argument name="sortOrder" xsi:type="number">180</argument>
            </arguments>
          </block>
          <block name="customer-account-navigation-privacy-link" class="Cerise\Framework\View\Element\Html\Link\Current">
            <arguments>
              <argument name="label" xsi:type="string" translate="true">Your data</argument>
              <argument name="path" xsi:type="string">customer/privacy</argument>
              <argument name="sortOrder" xsi:type="number">20</argument>
            </arguments>
          </block>
        </block>
      </block>
    </referenceContainer>
  </body>
</page>
