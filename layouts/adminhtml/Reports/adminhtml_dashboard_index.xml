<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="page.main.actions">
      <block name="dashboard.period" class="Cerise\Reports\Block\Dashboard\Overview" template="Cerise_Reports::dashboard/period"/>
    </referenceContainer>
    <referenceContainer name="dashboard.totals">
      <block name="dashboard.figures" class="Cerise\Reports\Block\Dashboard\Totals"/>
    </referenceContainer>
    <referenceContainer name="dashboard.main">
      <block name="dashboard.empty" class="Cerise\Reports\Block\Dashboard\Overview" template="Cerise_Reports::dashboard/empty"/>
      <block name="dashboard.chart.amounts" class="Cerise\Reports\Block\Dashboard\Chart">
        <arguments>
          <argument name="title" xsi:type="string" translate="true">Revenue</argument>
          <argument name="measure" xsi:type="string">revenue</argument>
        </arguments>
      </block>
      <block name="dashboard.chart.orders" class="Cerise\Reports\Block\Dashboard\Chart">
        <arguments>
          <argument name="title" xsi:type="string" translate="true">Orders</argument>
          <argument name="measure" xsi:type="string">orders</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="dashboard.side">
      <block name="dashboard.lastOrders" class="Cerise\Reports\Block\Dashboard\LastOrders" aclResource="Cerise_Sales::actions_view"/>
      <block name="dashboard.bestsellers" class="Cerise\Reports\Block\Dashboard\TopProducts"/>
    </referenceContainer>
  </body>
</page>
