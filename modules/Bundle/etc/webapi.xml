<?xml version="1.0"?>
<routes>
  <route url="/V1/bundle-products/:sku/options/all" method="GET">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/options/:optionId" method="GET">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/options/add" method="POST">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/options/:optionId" method="PUT">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/options/:optionId" method="DELETE">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="remove"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/children" method="GET">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="getChildren"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/links/:optionId" method="POST">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="addChild"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/links/:id" method="PUT">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="saveChild"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/bundle-products/:sku/options/:optionId/children/:childSku" method="DELETE">
    <service class="Cerise\Bundle\Model\Rest\OptionService" method="removeChild"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
</routes>
