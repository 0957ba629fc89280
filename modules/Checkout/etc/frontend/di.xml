<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Customer\CustomerData\SectionPool">
    <arguments>
      <argument name="sectionSourceMap" xsi:type="array">
        <item name="cart" xsi:type="object">Cerise\Checkout\CustomerData\Cart</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Checkout\Model\CompositeConfigProvider">
    <arguments>
      <argument name="configProviders" xsi:type="array">
        <item name="checkout_default_config_provider" xsi:type="object">Cerise\Checkout\Model\DefaultConfigProvider</item>
        <item name="checkout_customer_config_provider" xsi:type="object">Cerise\Checkout\Model\CustomerConfigProvider</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Checkout\Block\Onepage">
    <arguments>
      <argument name="layoutProcessors" xsi:type="array">
        <item name="addressFormAttributes" xsi:type="object">Cerise\Checkout\Block\Checkout\LayoutProcessor</item>
      </argument>
    </arguments>
  </type>
</config>
