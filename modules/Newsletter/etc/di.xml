<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Newsletter\Api\Subscriptions" type="Cerise\Newsletter\Model\StoredSubscriptions"/>
  <type name="Cerise\Customer\Model\PersonalDataPool">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="newsletter" xsi:type="object" sortOrder="60">Cerise\Newsletter\Model\SubscriptionData</item>
      </argument>
    </arguments>
  </type>
</config>
