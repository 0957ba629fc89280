<?xml version="1.0"?>
<config>
  <default>
    <carriers>
      <flatrate>
        <active>1</active>
        <title>Flat Rate</title>
        <name>Fixed</name>
        <type>I</type>
        <price>5.00</price>
        <sallowspecific>0</sallowspecific>
        <showmethod>0</showmethod>
        <specificerrmsg>This shipping method is not available for your address.</specificerrmsg>
      </flatrate>
    </carriers>
  </default>
</config>
