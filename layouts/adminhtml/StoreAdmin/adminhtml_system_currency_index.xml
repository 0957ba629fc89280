<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="currency_rates_form"/>
    </referenceContainer>
  </body>
</page>
