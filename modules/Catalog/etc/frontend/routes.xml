<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="catalog" frontName="catalog">
      <module name="Cerise_Catalog"/>
    </route>
  </router>
</config>
