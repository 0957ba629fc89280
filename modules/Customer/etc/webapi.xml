<?xml version="1.0"?>
<routes>
  <route url="/V1/integration/customer/token" method="POST">
    <service class="Cerise\Customer\Model\Rest\CustomerTokens" method="create"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/integration/customer/revoke-customer-token" method="POST">
    <service class="Cerise\Customer\Model\Rest\CustomerTokens" method="revoke"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/customers" method="POST">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="create"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/customers/me" method="GET">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="get"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/customers/me" method="PUT">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="update"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/customers/me/password" method="PUT">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="changePassword"/>
    <resources>
      <resource ref="self"/>
    </resources>
  </route>
  <route url="/V1/customers/me/billingAddress" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="getBillingAddress"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="customerId" force="true">%customer_id%</parameter>
    </data>
  </route>
  <route url="/V1/customers/me/shippingAddress" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="getShippingAddress"/>
    <resources>
      <resource ref="self"/>
    </resources>
    <data>
      <parameter name="customerId" force="true">%customer_id%</parameter>
    </data>
  </route>
  <route url="/V1/customers/password" method="PUT">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="requestReset"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/customers/resetPassword" method="POST">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="resetPassword"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId/password/resetLinkToken/:resetPasswordLinkToken" method="GET">
    <service class="Cerise\Customer\Model\Rest\AccountService" method="validateResetToken"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/customers/search" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="search"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customers/addresses/:addressId" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="getAddress"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/addresses/:addressId" method="DELETE">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="deleteAddress"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="get"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId" method="PUT">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="update"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId" method="DELETE">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="delete"/>
    <resources>
      <resource ref="Cerise_Customer::delete"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId/billingAddress" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="getBillingAddress"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customers/:customerId/shippingAddress" method="GET">
    <service class="Cerise\Customer\Model\Rest\CustomerService" method="getShippingAddress"/>
    <resources>
      <resource ref="Cerise_Customer::manage"/>
    </resources>
  </route>
  <route url="/V1/customerGroups/search" method="GET">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="search"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
  <route url="/V1/customerGroups/default" method="GET">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="getDefault"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
  <route url="/V1/customerGroups/:id" method="GET">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="get"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
  <route url="/V1/customerGroups" method="POST">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="save"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
  <route url="/V1/customerGroups/:id" method="PUT">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="save"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
  <route url="/V1/customerGroups/:id" method="DELETE">
    <service class="Cerise\Customer\Model\Rest\GroupService" method="delete"/>
    <resources>
      <resource ref="Cerise_Customer::group"/>
    </resources>
  </route>
</routes>
