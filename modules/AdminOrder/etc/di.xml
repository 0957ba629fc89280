<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\AdminOrder\Model\ProductChoices">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="configurable" xsi:type="object" sortOrder="10">Cerise\AdminOrder\Model\Choices\Configurable</item>
        <item name="grouped" xsi:type="object" sortOrder="20">Cerise\AdminOrder\Model\Choices\Grouped</item>
        <item name="bundle" xsi:type="object" sortOrder="30">Cerise\AdminOrder\Model\Choices\Bundle</item>
        <item name="downloadable" xsi:type="object" sortOrder="40">Cerise\AdminOrder\Model\Choices\Downloadable</item>
        <item name="custom_options" xsi:type="object" sortOrder="50">Cerise\AdminOrder\Model\Choices\CustomOptions</item>
      </argument>
    </arguments>
  </type>
</config>
