<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Example\UnitConversion\Model\UnitsReader" type="Example\UnitConversion\Model\XmlReader">
    <arguments>
      <argument name="fileName" xsi:type="string">units.xml</argument>
      <argument name="idAttributes" xsi:type="array">
        <item name="quantity" xsi:type="string">id</item>
        <item name="unit" xsi:type="string">id</item>
      </argument>
    </arguments>
  </virtualType>
  <type name="Example\UnitConversion\Model\Units">
    <arguments>
      <argument name="reader" xsi:type="object">Example\UnitConversion\Model\UnitsReader</argument>
    </arguments>
  </type>

  <virtualType name="Example\UnitConversion\Model\Metric" type="Example\UnitConversion\Model\UnitSystem">
    <arguments>
      <argument name="formats" xsi:type="array">
        <item name="weight" xsi:type="array">
          <item name="unit" xsi:type="string">kg</item>
          <item name="digits" xsi:type="number">3</item>
        </item>
        <item name="length" xsi:type="array">
          <item name="unit" xsi:type="string">cm</item>
          <item name="digits" xsi:type="number">1</item>
        </item>
      </argument>
    </arguments>
  </virtualType>
  <virtualType name="Example\UnitConversion\Model\Imperial" type="Example\UnitConversion\Model\UnitSystem">
    <arguments>
      <argument name="formats" xsi:type="array">
        <item name="weight" xsi:type="array">
          <item name="unit" xsi:type="string">lb</item>
          <item name="digits" xsi:type="number">2</item>
        </item>
        <item name="length" xsi:type="array">
          <item name="unit" xsi:type="string">in</item>
          <item name="digits" xsi:type="number">2</item>
        </item>
      </argument>
    </arguments>
  </virtualType>

  <type name="Example\UnitConversion\Console\Convert">
    <arguments>
      <argument name="systems" xsi:type="array">
        <item name="metric" xsi:type="object">Example\UnitConversion\Model\Metric</item>
        <item name="imperial" xsi:type="object">Example\UnitConversion\Model\Imperial</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="exampleConvert" xsi:type="object">Example\UnitConversion\Console\Convert</item>
      </argument>
    </arguments>
  </type>
</config>
