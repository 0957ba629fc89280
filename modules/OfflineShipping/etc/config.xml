<?xml version="1.0"?>
<config>
  <default>
    <carriers>
      <flatrate>
        <active>1</active>
        <title translate="true">Flat Rate</title>
        <name translate="true">Fixed</name>
        <type>I</type>
        <price>5.00</price>
        <sallowspecific>0</sallowspecific>
        <showmethod>0</showmethod>
        <specificerrmsg translate="true">This shipping method is not available for your address.</specificerrmsg>
      </flatrate>
      <freeshipping>
        <active>0</active>
        <title translate="true">Free Shipping</title>
        <name translate="true">Free</name>
        <tax_including>1</tax_including>
        <sallowspecific>0</sallowspecific>
        <showmethod>0</showmethod>
        <specificerrmsg translate="true">This order does not qualify for free shipping.</specificerrmsg>
      </freeshipping>
      <tablerate>
        <active>0</active>
        <title translate="true">Best Way</title>
        <name translate="true">Table Rate</name>
        <condition_name>package_value_with_discount</condition_name>
        <include_virtual_price>1</include_virtual_price>
        <sallowspecific>0</sallowspecific>
        <showmethod>0</showmethod>
        <specificerrmsg translate="true">This shipping method is not available for your address.</specificerrmsg>
      </tablerate>
      <instore>
        <active>0</active>
        <title translate="true">Store Pickup</title>
        <name translate="true">Collect your order</name>
        <price>0.00</price>
        <sort_order>100</sort_order>
        <sallowspecific>0</sallowspecific>
        <showmethod>0</showmethod>
        <specificerrmsg translate="true">This shipping method is not available for your address.</specificerrmsg>
      </instore>
    </carriers>
  </default>
</config>
