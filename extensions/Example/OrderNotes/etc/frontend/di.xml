<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Customer\CustomerData\SectionPool">
    <arguments>
      <argument name="sectionSourceMap" xsi:type="array">
        <item name="example-contact" xsi:type="string">Example\OrderNotes\CustomerData\Contact</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Checkout\Model\CompositeConfigProvider">
    <arguments>
      <argument name="configProviders" xsi:type="array">
        <item name="example_order_note" xsi:type="object">Example\OrderNotes\Model\NoteConfig</item>
      </argument>
    </arguments>
  </type>
</config>
