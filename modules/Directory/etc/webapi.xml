<?xml version="1.0"?>
<routes>
  <route url="/V1/directory/countries" method="GET">
    <service class="Cerise\Directory\Model\Rest\DirectoryService" method="getCountries"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/directory/countries/:countryId" method="GET">
    <service class="Cerise\Directory\Model\Rest\DirectoryService" method="getCountry"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
  <route url="/V1/directory/currency" method="GET">
    <service class="Cerise\Directory\Model\Rest\DirectoryService" method="getCurrency"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
</routes>
