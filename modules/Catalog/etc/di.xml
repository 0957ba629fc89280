<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Catalog\Api\RestProducts" type="Cerise\Catalog\Model\Rest\ProductService"/>
  <preference for="Cerise\Catalog\Api\Products" type="Cerise\Catalog\Model\ProductRepository"/>
  <preference for="Cerise\Catalog\Api\Categories" type="Cerise\Catalog\Model\CategoryRepository"/>
  <preference for="Cerise\Catalog\Api\ProductIndex" type="Cerise\Catalog\Model\Indexer\FlatIndex"/>
  <preference for="Cerise\Catalog\Api\ProductListing" type="Cerise\Catalog\Model\Storefront\IndexedListing"/>
  <preference for="Cerise\Catalog\Api\ProductViews" type="Cerise\Catalog\Model\Storefront\LiveViews"/>
  <preference for="Cerise\Catalog\Api\CartLines" type="Cerise\Catalog\Model\Storefront\CartLinePreparer"/>
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="catalogIndex" xsi:type="object">Cerise\Catalog\Model\Indexer\IndexAudit</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Model\Indexer\IndexAudit">
    <arguments>
      <argument name="tables" xsi:type="array">
        <item name="listings" xsi:type="string">catalog_product_index</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Catalog\Api\ProductTypes">
    <arguments>
      <argument name="types" xsi:type="array">
        <item name="simple" xsi:type="object" sortOrder="10">Cerise\Catalog\Model\Product\Type\Simple</item>
        <item name="virtual" xsi:type="object" sortOrder="40">Cerise\Catalog\Model\Product\Type\Virtual</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="indexerReindex" xsi:type="object">Cerise\Catalog\Console\Reindex</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="products" xsi:type="object">Cerise\Catalog\Ui\Product\ProductSearch</item>
        <item name="categories" xsi:type="object">Cerise\Catalog\Ui\Category\CategorySearch</item>
      </argument>
    </arguments>
  </type>
</config>
