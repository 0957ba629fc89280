<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="routers" xsi:type="array">
        <item name="media" xsi:type="object" sortOrder="5">Cerise\Media\Model\MediaRouter</item>
      </argument>
    </arguments>
  </type>
</config>
