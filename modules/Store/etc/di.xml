<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Framework\App\StoreResolver" type="Cerise\Store\Model\StoreByAddress"/>
  <preference for="Cerise\Store\Api\Stores" type="Cerise\Store\Model\CachedStores"/>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="cacheClean" xsi:type="object">Cerise\Store\Console\CleanCache</item>
        <item name="setupUpgrade" xsi:type="object">Cerise\Store\Console\SetupUpgrade</item>
      </argument>
    </arguments>
  </type>
</config>
