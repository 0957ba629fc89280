<?xml version="1.0"?>
<routes>
  <route url="/V1/products/:sku/options" method="GET">
    <service class="Cerise\CustomOptions\Model\Rest\OptionService" method="getList"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/options/:optionId" method="GET">
    <service class="Cerise\CustomOptions\Model\Rest\OptionService" method="get"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/options" method="POST">
    <service class="Cerise\CustomOptions\Model\Rest\OptionService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/options/:optionId" method="PUT">
    <service class="Cerise\CustomOptions\Model\Rest\OptionService" method="save"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
  <route url="/V1/products/:sku/options/:optionId" method="DELETE">
    <service class="Cerise\CustomOptions\Model\Rest\OptionService" method="remove"/>
    <resources>
      <resource ref="Cerise_Catalog::products"/>
    </resources>
  </route>
</routes>
