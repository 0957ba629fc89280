<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Media\Api\Pictures" type="Cerise\Media\Model\PictureLibrary"/>
  <preference for="Cerise\Media\Api\MediaStorage" type="Cerise\Media\Model\DiskStorage"/>
</config>
