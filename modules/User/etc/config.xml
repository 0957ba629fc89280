<?xml version="1.0"?>
<config>
  <default>
    <admin>
      <security>
        <two_factor_required>0</two_factor_required>
      </security>
    </admin>
  </default>
</config>
