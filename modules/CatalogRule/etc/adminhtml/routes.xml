<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="catalog_rule" frontName="catalog_rule">
      <module name="Cerise_CatalogRule"/>
    </route>
  </router>
</config>
