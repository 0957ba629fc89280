<?xml version="1.0"?>
<config>
  <default>
    <web>
      <default>
        <admin>admin/index/index</admin>
        <admin_no_route>admin/noroute/index</admin_no_route>
      </default>
    </web>
    <admin>
      <security>
        <session_lifetime>14400</session_lifetime>
      </security>
    </admin>
  </default>
</config>
