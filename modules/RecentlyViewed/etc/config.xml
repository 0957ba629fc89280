<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <recently_products>
        <active>1</active>
      </recently_products>
    </catalog>
  </default>
</config>
