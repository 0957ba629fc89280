<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Checkout\Model\CompositeConfigProvider">
    <arguments>
      <argument name="configProviders" xsi:type="array">
        <item name="checkout_agreements" xsi:type="object">Cerise\CheckoutAgreements\Model\AgreementList</item>
      </argument>
    </arguments>
  </type>
</config>
