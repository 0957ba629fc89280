<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="menu">
      <arguments>
        <argument name="active" xsi:type="string">Cerise_SalesRule::promo_quote</argument>
      </arguments>
    </referenceBlock>
    <referenceContainer name="content">
      <uiComponent name="sales_rule_coupon_form"/>
      <container name="sales_rule.coupons" htmlTag="div" htmlClass="mt-6">
        <uiComponent name="sales_rule_coupon_listing"/>
      </container>
    </referenceContainer>
  </body>
</page>
