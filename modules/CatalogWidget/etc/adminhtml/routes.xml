<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="catalog_widget" frontName="catalog_widget">
      <module name="Cerise_CatalogWidget"/>
    </route>
  </router>
</config>
