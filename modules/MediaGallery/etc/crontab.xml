<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="media_gallery_read_new_pictures" instance="Cerise\MediaGallery\Cron\ReadNewPictures" method="execute">
      <schedule>* * * * *</schedule>
    </job>
  </group>
</config>
