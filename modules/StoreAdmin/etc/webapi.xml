<?xml version="1.0"?>
<routes>
  <route url="/V1/store/websites" method="GET">
    <service class="Cerise\StoreAdmin\Model\Rest\StoreService" method="getWebsites"/>
    <resources>
      <resource ref="Cerise_Backend::store"/>
    </resources>
  </route>
  <route url="/V1/store/storeGroups" method="GET">
    <service class="Cerise\StoreAdmin\Model\Rest\StoreService" method="getGroups"/>
    <resources>
      <resource ref="Cerise_Backend::store"/>
    </resources>
  </route>
  <route url="/V1/store/storeViews" method="GET">
    <service class="Cerise\StoreAdmin\Model\Rest\StoreService" method="getViews"/>
    <resources>
      <resource ref="Cerise_Backend::store"/>
    </resources>
  </route>
  <route url="/V1/store/storeConfigs" method="GET">
    <service class="Cerise\StoreAdmin\Model\Rest\StoreService" method="getConfigs"/>
    <resources>
      <resource ref="Cerise_Backend::store"/>
    </resources>
  </route>
</routes>
