<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_MediaGallery::gallery" title="Media gallery" module="Cerise_MediaGallery" resource="Cerise_MediaGallery::view" sortOrder="70" parent="Cerise_Backend::content" action="media_gallery/media/index"/>
  </menu>
</config>
