<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <compare>
        <active>1</active>
      </compare>
    </catalog>
  </default>
</config>
