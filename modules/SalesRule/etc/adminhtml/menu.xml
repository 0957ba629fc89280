<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_SalesRule::promo_quote" title="Cart price rules" module="Cerise_SalesRule" resource="Cerise_SalesRule::quote" parent="Cerise_Backend::marketing" sortOrder="20" action="sales_rule/promo_quote/index"/>
  </menu>
</config>
