<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\MediaGallery\Model\WhereUsed">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="catalog" xsi:type="object" sortOrder="10">Cerise\MediaGallery\Model\Usage\Catalog</item>
        <item name="swatches" xsi:type="object" sortOrder="20">Cerise\MediaGallery\Model\Usage\Swatches</item>
        <item name="settings" xsi:type="object" sortOrder="30">Cerise\MediaGallery\Model\Usage\Settings</item>
      </argument>
    </arguments>
  </type>
</config>
