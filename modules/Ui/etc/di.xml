<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Framework\View\Element\UiComponent" type="Cerise\Ui\Block\UiComponent"/>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="uiExplain" xsi:type="object">Cerise\Ui\Console\Explain</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Check\Checker">
    <arguments>
      <argument name="checks" xsi:type="array">
        <item name="uiComponents" xsi:type="object">Cerise\Ui\Model\UiComponentCheck</item>
      </argument>
    </arguments>
  </type>
</config>
