<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="routers" xsi:type="array">
        <item name="admin" xsi:type="object" sortOrder="10">Cerise\Framework\App\Router\Base</item>
      </argument>
      <argument name="filters" xsi:type="array">
        <item name="refusals" xsi:type="object" sortOrder="10">Cerise\Backend\Model\RefusalFilter</item>
        <item name="access" xsi:type="object" sortOrder="20">Cerise\Backend\Model\AccessFilter</item>
      </argument>
    </arguments>
  </type>
</config>
