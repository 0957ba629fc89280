<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="search" frontName="search">
      <module name="Cerise_CatalogSearch"/>
    </route>
  </router>
</config>
