<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="media_gallery" frontName="media_gallery">
      <module name="Cerise_MediaGallery"/>
    </route>
  </router>
</config>
