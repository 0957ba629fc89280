<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Catalog\Ui\DataProvider\Product\Form\Modifier\Pool">
    <arguments>
      <argument name="modifiers" xsi:type="array">
        <item name="customOptions" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\CustomOptions\Ui\OptionsSection</item>
          <item name="sortOrder" xsi:type="number">110</item>
        </item>
      </argument>
    </arguments>
  </virtualType>
</config>
