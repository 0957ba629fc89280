<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="tax_rule_form"/>
    </referenceContainer>
  </body>
</page>
