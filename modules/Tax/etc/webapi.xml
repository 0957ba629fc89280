<?xml version="1.0"?>
<routes>
  <route url="/V1/taxRates/search" method="GET">
    <service class="Cerise\Tax\Api\TaxRates" method="getList"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRates/:rateId" method="GET">
    <service class="Cerise\Tax\Api\TaxRates" method="get"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRates" method="POST">
    <service class="Cerise\Tax\Api\TaxRates" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRates" method="PUT">
    <service class="Cerise\Tax\Api\TaxRates" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRates/:rateId" method="DELETE">
    <service class="Cerise\Tax\Api\TaxRates" method="deleteById"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRules/search" method="GET">
    <service class="Cerise\Tax\Api\TaxRules" method="getList"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRules/:ruleId" method="GET">
    <service class="Cerise\Tax\Api\TaxRules" method="get"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRules" method="POST">
    <service class="Cerise\Tax\Api\TaxRules" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRules" method="PUT">
    <service class="Cerise\Tax\Api\TaxRules" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxRules/:ruleId" method="DELETE">
    <service class="Cerise\Tax\Api\TaxRules" method="deleteById"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxClasses/search" method="GET">
    <service class="Cerise\Tax\Api\TaxClasses" method="getList"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxClasses/:classId" method="GET">
    <service class="Cerise\Tax\Api\TaxClasses" method="get"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxClasses" method="POST">
    <service class="Cerise\Tax\Api\TaxClasses" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxClasses/:classId" method="PUT">
    <service class="Cerise\Tax\Api\TaxClasses" method="save"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
  <route url="/V1/taxClasses/:classId" method="DELETE">
    <service class="Cerise\Tax\Api\TaxClasses" method="deleteById"/>
    <resources>
      <resource ref="Cerise_Tax::manage_tax"/>
    </resources>
  </route>
</routes>
