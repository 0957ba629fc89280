<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Customer\CustomerData\SectionPool">
    <arguments>
      <argument name="sectionSourceMap" xsi:type="array">
        <item name="messages" xsi:type="string">Cerise\Customer\CustomerData\Messages</item>
        <item name="customer" xsi:type="string">Cerise\Customer\CustomerData\Customer</item>
      </argument>
    </arguments>
  </type>
</config>
