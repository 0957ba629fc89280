<?xml version="1.0"?>
<routes>
  <route url="/V1/carts/licence" method="GET">
    <service class="Cerise\CheckoutAgreements\Model\AgreementList" method="getList"/>
    <resources>
      <resource ref="anonymous"/>
    </resources>
  </route>
</routes>
