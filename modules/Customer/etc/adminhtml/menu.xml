<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Customer::customer" title="Customers" module="Cerise_Customer" resource="Cerise_Customer::customer" sortOrder="40" icon="users"/>
    <add id="Cerise_Customer::customer_manage" title="All customers" module="Cerise_Customer" resource="Cerise_Customer::manage" parent="Cerise_Customer::customer" sortOrder="10" action="customer/index/index"/>
    <add id="Cerise_Customer::customer_group" title="Customer groups" module="Cerise_Customer" resource="Cerise_Customer::group" parent="Cerise_Customer::customer" sortOrder="20" action="customer/group/index"/>
    <add id="Cerise_Customer::customer_attributes" title="Customer attributes" module="Cerise_Customer" resource="Cerise_Customer::attributes" parent="Cerise_Customer::customer" sortOrder="30" action="customer/attribute/index"/>
  </menu>
</config>
