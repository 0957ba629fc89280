<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="recently" frontName="recently">
      <module name="Cerise_RecentlyViewed"/>
    </route>
  </router>
</config>
