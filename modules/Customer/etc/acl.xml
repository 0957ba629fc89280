<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Customer::customer" title="Customers" sortOrder="40">
          <resource id="Cerise_Customer::manage" title="All customers" sortOrder="10">
            <resource id="Cerise_Customer::delete" title="Delete" sortOrder="10"/>
            <resource id="Cerise_Customer::reset_password" title="Send a password link" sortOrder="20"/>
          </resource>
          <resource id="Cerise_Customer::group" title="Customer groups" sortOrder="20"/>
          <resource id="Cerise_Customer::attributes" title="Customer attributes" sortOrder="30"/>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Customer::config_customer" title="Customer accounts" sortOrder="50"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
