<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Catalog\Ui\DataProvider\Product\Form\Modifier\Pool">
    <arguments>
      <argument name="modifiers" xsi:type="array">
        <item name="downloadable" xsi:type="array">
          <item name="class" xsi:type="string">Cerise\Downloadable\Ui\DownloadsSection</item>
          <item name="sortOrder" xsi:type="number">160</item>
        </item>
      </argument>
    </arguments>
  </virtualType>
</config>
