<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Reports::report" title="Reports" sortOrder="70">
          <resource id="Cerise_Reports::salesroot_sales" title="Sales" sortOrder="10"/>
          <resource id="Cerise_Reports::bestsellers" title="Bestsellers" sortOrder="20"/>
          <resource id="Cerise_Reports::tax" title="Tax" sortOrder="30"/>
          <resource id="Cerise_Reports::coupons" title="Coupons" sortOrder="40"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
