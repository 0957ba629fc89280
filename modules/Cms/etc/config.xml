<?xml version="1.0"?>
<config>
  <default>
    <web>
      <default>
        <front>cms/index/index</front>
        <no_route>cms/noroute/index</no_route>
        <cms_home_page>home</cms_home_page>
        <cms_no_route>no-route</cms_no_route>
      </default>
    </web>
  </default>
</config>
