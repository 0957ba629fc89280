<?xml version="1.0"?>
<config>
  <default>
    <csp>
      <mode>
        <storefront>
          <report_only>0</report_only>
        </storefront>
        <admin>
          <report_only>0</report_only>
        </admin>
      </mode>
    </csp>
  </default>
</config>
