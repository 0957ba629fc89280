<?xml version="1.0"?>
<config>
  <event name="sales_model_service_quote_submit_before">
    <observer name="salesrule_enforce_limits" instance="Cerise\SalesRule\Observer\EnforceLimits"/>
  </event>
  <event name="sales_order_place_after">
    <observer name="salesrule_record_usage" instance="Cerise\SalesRule\Observer\RecordUsage"/>
  </event>
  <event name="sales_order_state_change_after">
    <observer name="salesrule_return_usage" instance="Cerise\SalesRule\Observer\ReturnUsage"/>
  </event>
</config>
