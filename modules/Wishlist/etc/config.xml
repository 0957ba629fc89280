<?xml version="1.0"?>
<config>
  <default>
    <wishlist>
      <general>
        <active>1</active>
      </general>
    </wishlist>
  </default>
</config>
