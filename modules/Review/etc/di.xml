<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="reviews" xsi:type="object" sortOrder="70">Cerise\Review\Model\ReviewData</item>
      </argument>
    </arguments>
  </type>
</config>
