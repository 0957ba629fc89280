<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Store\Ui\Component\Listing\Column\Store\Options" type="Cerise\Store\Api\Source\StoreViews"/>
  <preference for="Cerise\Framework\App\StoreResolver" type="Cerise\Store\Model\StoreByAddress"/>
  <preference for="Cerise\Store\Api\Stores" type="Cerise\Store\Model\CachedStores"/>
  <virtualType name="Cerise\Store\Console\DisableCache" type="Cerise\Store\Console\SwitchCache">
    <arguments>
      <argument name="enables" xsi:type="boolean">false</argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="cacheClean" xsi:type="object">Cerise\Store\Console\CleanCache</item>
        <item name="cacheEnable" xsi:type="object">Cerise\Store\Console\SwitchCache</item>
        <item name="cacheDisable" xsi:type="object">Cerise\Store\Console\DisableCache</item>
        <item name="setupUpgrade" xsi:type="object">Cerise\Store\Console\SetupUpgrade</item>
      </argument>
    </arguments>
  </type>
</config>
