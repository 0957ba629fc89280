<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Tax::sales_tax" title="Taxes" module="Cerise_Tax" resource="Cerise_Tax::manage_tax" parent="Cerise_Backend::stores" sortOrder="20"/>
    <add id="Cerise_Tax::sales_tax_rules" title="Tax rules" module="Cerise_Tax" resource="Cerise_Tax::manage_tax" parent="Cerise_Tax::sales_tax" sortOrder="10" action="tax/rule/index"/>
    <add id="Cerise_Tax::sales_tax_rates" title="Tax zones and rates" module="Cerise_Tax" resource="Cerise_Tax::manage_tax" parent="Cerise_Tax::sales_tax" sortOrder="20" action="tax/rate/index"/>
    <add id="Cerise_Tax::sales_tax_classes" title="Tax classes" module="Cerise_Tax" resource="Cerise_Tax::manage_tax" parent="Cerise_Tax::sales_tax" sortOrder="30" action="tax/taxclass/index"/>
  </menu>
</config>
