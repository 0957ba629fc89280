<?xml version="1.0"?>
<routes>
  <route url="/V1/search" method="GET">
    <service class="Cerise\CatalogSearch\Model\SearchService" method="search"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
</routes>
