<?xml version="1.0"?>
<config>
  <default>
    <currency>
      <options>
        <base>USD</base>
        <default>USD</default>
        <allow>USD</allow>
      </options>
    </currency>
    <general>
      <country>
        <default>US</default>
      </country>
    </general>
  </default>
</config>
