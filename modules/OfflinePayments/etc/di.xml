<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Payment\Model\MethodPool">
    <arguments>
      <argument name="methods" xsi:type="array">
        <item name="checkmo" xsi:type="object">Cerise\OfflinePayments\Model\Checkmo</item>
        <item name="banktransfer" xsi:type="object">Cerise\OfflinePayments\Model\Banktransfer</item>
        <item name="cashondelivery" xsi:type="object">Cerise\OfflinePayments\Model\Cashondelivery</item>
        <item name="purchaseorder" xsi:type="object">Cerise\OfflinePayments\Model\Purchaseorder</item>
        <item name="free" xsi:type="object">Cerise\OfflinePayments\Model\Free</item>
      </argument>
    </arguments>
  </type>
</config>
