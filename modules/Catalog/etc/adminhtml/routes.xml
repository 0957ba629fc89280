<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="catalog" frontName="catalog">
      <module name="Cerise_Catalog"/>
    </route>
  </router>
</config>
