<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="wishlist" frontName="wishlist">
      <module name="Cerise_Wishlist"/>
    </route>
  </router>
</config>
