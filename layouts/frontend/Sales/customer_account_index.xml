<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="content">
      <block name="customer_account_dashboard_top" class="Cerise\Sales\Block\Storefront\History" template="Cerise_Sales::order/recent" after="customer_account_dashboard_info">
        <arguments>
          <argument name="limit" xsi:type="number">3</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
