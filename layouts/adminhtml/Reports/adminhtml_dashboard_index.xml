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
      <block name="dashboard.steps" class="Cerise\Reports\Block\Dashboard\Overview" template="Cerise_Reports::dashboard/steps">
        <block name="dashboard.steps.general" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Config::config_general">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Name your shop</argument>
            <argument name="text" xsi:type="string" translate="true">Set its name, language, time zone and countries.</argument>
            <argument name="url" xsi:type="url" path="adminhtml/system_config/edit"><param name="section">general</param></argument>
          </arguments>
        </block>
        <block name="dashboard.steps.currency" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Config::currency">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Choose your currency</argument>
            <argument name="text" xsi:type="string" translate="true">Do it before you enter prices: they are not converted.</argument>
            <argument name="url" xsi:type="url" path="adminhtml/system_config/edit"><param name="section">currency</param></argument>
          </arguments>
        </block>
        <block name="dashboard.steps.products" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Catalog::products">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Add your products</argument>
            <argument name="text" xsi:type="string" translate="true">Add a product, or import a CSV file.</argument>
            <argument name="url" xsi:type="url" path="catalog/product/index"/>
          </arguments>
        </block>
        <block name="dashboard.steps.shipping" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Shipping::carriers">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Price your shipping</argument>
            <argument name="text" xsi:type="string" translate="true">A flat rate, free shipping, table rates or pickup.</argument>
            <argument name="url" xsi:type="url" path="adminhtml/system_config/edit"><param name="section">carriers</param></argument>
          </arguments>
        </block>
        <block name="dashboard.steps.payment" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Payment::payment">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Choose how you are paid</argument>
            <argument name="text" xsi:type="string" translate="true">By card, bank transfer, check or on delivery.</argument>
            <argument name="url" xsi:type="url" path="adminhtml/system_config/edit"><param name="section">payment</param></argument>
          </arguments>
        </block>
        <block name="dashboard.steps.documents" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Sales::config_sales">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Fill in your invoices</argument>
            <argument name="text" xsi:type="string" translate="true">Your address and tax number, as they are printed.</argument>
            <argument name="url" xsi:type="url" path="adminhtml/system_config/edit"><param name="section">sales</param></argument>
          </arguments>
        </block>
      </block>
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
