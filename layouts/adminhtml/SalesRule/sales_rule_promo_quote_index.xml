<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="sales_rule_listing"/>
    </referenceContainer>
  </body>
</page>
