<?xml version="1.0"?>
<config>
  <default>
    <carriers>
      <byweight>
        <active>1</active>
        <title>Parcel post</title>
        <standard_price>7</standard_price>
        <express_price>15</express_price>
        <express_max_weight>5</express_max_weight>
        <sort_order>50</sort_order>
      </byweight>
    </carriers>
  </default>
</config>
