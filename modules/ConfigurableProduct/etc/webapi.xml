<?xml version="1.0"?>
<routes>
  <route url="/V1/configurable-products/:sku/children" method="GET">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="getChildren"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/child" method="POST">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="addChild"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/children/:childSku" method="DELETE">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="removeChild"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/options/all" method="GET">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="getOptions"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/options/:id" method="GET">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="getOption"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/options" method="POST">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="saveOption"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/options/:id" method="PUT">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="saveOption"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/configurable-products/:sku/options/:id" method="DELETE">
    <service class="Cerise\ConfigurableProduct\Model\Rest\VariantService" method="removeOption"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
</routes>
