<?xml version="1.0"?>
<routes>
  <route url="/V1/products" method="GET">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku" method="GET">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/categories" method="GET">
    <service class="Cerise\Catalog\Model\Rest\CategoryService" method="getTree"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/stockItems/:productSku" method="GET">
    <service class="Cerise\Catalog\Model\Rest\StockService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::catalog_inventory"/>
    </resources>
  </route>
  <route url="/V1/products" method="POST">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="delete"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/types" method="GET">
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="getTypes"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/media" method="GET">
    <service class="Cerise\Catalog\Model\Rest\MediaService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/media/:entryId" method="GET">
    <service class="Cerise\Catalog\Model\Rest\MediaService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/media" method="POST">
    <service class="Cerise\Catalog\Model\Rest\MediaService" method="create"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/media/:entryId" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\MediaService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/media/:entryId" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\MediaService" method="remove"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/links/types" method="GET">
    <service class="Cerise\Catalog\Model\Rest\LinkService" method="getTypes"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/links/:type" method="GET">
    <service class="Cerise\Catalog\Model\Rest\LinkService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/links" method="POST">
    <service class="Cerise\Catalog\Model\Rest\LinkService" method="add"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/links" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\LinkService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/links/:type/:linkedProductSku" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\LinkService" method="remove"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/stockStatuses/:productSku" method="GET">
    <service class="Cerise\Catalog\Model\Rest\StockService" method="getStatus"/>
    <resources>
      <resource ref="Cerise_Catalog::catalog_inventory"/>
    </resources>
  </route>
  <route url="/V1/products/:productSku/stockItems/:itemId" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\StockService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/categories/list" method="GET">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId" method="GET">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories" method="POST">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId/move" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="move"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\CategoryEditService" method="delete"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId/products" method="GET">
    <service class="Cerise\Catalog\Model\Rest\CategoryLinkService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId/products" method="POST">
    <service class="Cerise\Catalog\Model\Rest\CategoryLinkService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId/products" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\CategoryLinkService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/categories/:categoryId/products/:sku" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\CategoryLinkService" method="remove"/>
    <resources>
      <resource ref="Cerise_Catalog::categories"/>
    </resources>
  </route>
  <route url="/V1/products/attributes" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/types" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="getTypes"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes" method="POST">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="create"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="delete"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode/options" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="getOptions"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode/options" method="POST">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="addOption"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode/options/:optionId" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="updateOption"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attributes/:attributeCode/options/:optionId" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\AttributeService" method="deleteOption"/>
    <resources>
      <resource ref="Cerise_Catalog::attributes_attributes"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/sets/list" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/:attributeSetId" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets" method="POST">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="create"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/:attributeSetId" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="rename"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/:attributeSetId" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="delete"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/:attributeSetId/attributes" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="getAttributes"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/attributes" method="POST">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="assign"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/:attributeSetId/attributes/:attributeCode" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="unassign"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/groups/list" method="GET">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="getGroups"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/groups" method="POST">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="addGroup"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/products/attribute-sets/groups/:groupId" method="DELETE">
    <service class="Cerise\Catalog\Model\Rest\AttributeSetService" method="deleteGroup"/>
    <resources>
      <resource ref="Cerise_Catalog::sets"/>
    </resources>
  </route>
  <route url="/V1/stockItems/lowStock" method="GET">
    <service class="Cerise\Catalog\Model\Rest\StockService" method="getLow"/>
    <resources>
      <resource ref="Cerise_Catalog::catalog_inventory"/>
    </resources>
  </route>
  <route url="/V1/inventory/source-items" method="GET">
    <service class="Cerise\Catalog\Model\Rest\SourceItemService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::catalog_inventory"/>
    </resources>
  </route>
  <route url="/V1/inventory/source-items" method="POST">
    <service class="Cerise\Catalog\Model\Rest\SourceItemService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/base-prices" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\PriceService" method="updateBase"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/base-prices-information" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\PriceService" method="getBase"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/special-price" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\PriceService" method="updateSpecial"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/special-price-information" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\PriceService" method="getSpecial"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/special-price-delete" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\PriceService" method="deleteSpecial"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/tier-prices" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\TierPriceService" method="update"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/tier-prices" method="PUT">
    <service class="Cerise\Catalog\Model\Rest\Prices\TierPriceService" method="replace"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/tier-prices-information" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\TierPriceService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/tier-prices-delete" method="POST">
    <service class="Cerise\Catalog\Model\Rest\Prices\TierPriceService" method="delete"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
</routes>
