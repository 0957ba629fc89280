<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\CatalogSearch\Api\Search" type="Cerise\CatalogSearch\Model\FullTextSearch"/>
  <type name="Cerise\Catalog\Model\Indexer\IndexAudit">
    <arguments>
      <argument name="tables" xsi:type="array">
        <item name="search" xsi:type="string">catalog_search_index</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Observer\FollowSettings">
    <arguments>
      <argument name="configPaths" xsi:type="array">
        <item name="search_language" xsi:type="string">general/locale/code</item>
      </argument>
    </arguments>
  </type>
</config>
