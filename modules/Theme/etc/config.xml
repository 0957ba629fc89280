<?xml version="1.0"?>
<config>
  <default>
    <web>
      <default>
        <front>theme/index/index</front>
        <no_route>theme/noroute/index</no_route>
      </default>
    </web>
  </default>
</config>
