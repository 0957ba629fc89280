<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="sales_rule" frontName="sales_rule">
      <module name="Cerise_SalesRule"/>
    </route>
  </router>
</config>
