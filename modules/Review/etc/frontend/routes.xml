<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="review" frontName="review">
      <module name="Cerise_Review"/>
    </route>
  </router>
</config>
