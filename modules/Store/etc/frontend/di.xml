<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="routers" xsi:type="array">
        <item name="standard" xsi:type="object" sortOrder="30">Cerise\Framework\App\Router\Base</item>
      </argument>
    </arguments>
  </type>
</config>
