<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="filters" xsi:type="array">
        <item name="actionLog" xsi:type="object" sortOrder="30">Cerise\AdminLog\Model\LogFilter</item>
      </argument>
    </arguments>
  </type>
</config>
