<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\MediaMetadata\Api\Metadata" type="Cerise\MediaMetadata\Model\FileMetadata"/>
  <type name="Cerise\MediaMetadata\Model\FileMetadata">
    <arguments>
      <argument name="formats" xsi:type="array">
        <item name="jpeg" xsi:type="object">Cerise\MediaMetadata\Model\Format\Jpeg</item>
        <item name="png" xsi:type="object">Cerise\MediaMetadata\Model\Format\Png</item>
        <item name="webp" xsi:type="object">Cerise\MediaMetadata\Model\Format\Webp</item>
        <item name="gif" xsi:type="object">Cerise\MediaMetadata\Model\Format\Gif</item>
      </argument>
      <argument name="readers" xsi:type="array">
        <item name="iptc" xsi:type="object" sortOrder="10">Cerise\MediaMetadata\Model\Standard\Iptc</item>
        <item name="xmp" xsi:type="object" sortOrder="20">Cerise\MediaMetadata\Model\Standard\Xmp</item>
        <item name="exif" xsi:type="object" sortOrder="30">Cerise\MediaMetadata\Model\Standard\Exif</item>
      </argument>
      <argument name="writers" xsi:type="array">
        <item name="iptc" xsi:type="object" sortOrder="10">Cerise\MediaMetadata\Model\Standard\Iptc</item>
        <item name="xmp" xsi:type="object" sortOrder="20">Cerise\MediaMetadata\Model\Standard\Xmp</item>
        <item name="exif" xsi:type="object" sortOrder="30">Cerise\MediaMetadata\Model\Standard\Exif</item>
      </argument>
    </arguments>
  </type>
</config>
