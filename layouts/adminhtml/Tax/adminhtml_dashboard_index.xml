<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="dashboard.steps">
      <block name="dashboard.steps.tax" template="Cerise_Reports::dashboard/step" aclResource="Cerise_Tax::manage_tax" after="dashboard.steps.currency">
        <arguments>
          <argument name="title" xsi:type="string" translate="true">Set up tax</argument>
          <argument name="text" xsi:type="string" translate="true">No tax is charged until you add a rate and a rule.</argument>
          <argument name="url" xsi:type="url" path="tax/rate/index"/>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
