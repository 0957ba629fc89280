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
    <service class="Cerise\Catalog\Model\Rest\ProductService" method="getStockItem"/>
    <resources>
      <resource ref="Cerise_Catalog::catalog_inventory"/>
    </resources>
  </route>
</routes>
