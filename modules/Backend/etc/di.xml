<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Framework\Authorization" type="Cerise\Backend\Model\CallerAuthorization"/>
  <virtualType name="Cerise\Backend\Block\Template" type="Cerise\Framework\View\Element\Template"/>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="menu" xsi:type="object" sortOrder="0">Cerise\Backend\Model\MenuSearch</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Check\Checker">
    <arguments>
      <argument name="checks" xsi:type="array">
        <item name="menu" xsi:type="object">Cerise\Backend\Model\MenuCheck</item>
      </argument>
    </arguments>
  </type>
</config>
