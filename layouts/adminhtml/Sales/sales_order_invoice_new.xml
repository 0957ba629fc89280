<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="menu">
      <arguments>
        <argument name="active" xsi:type="string">Cerise_Sales::sales_order</argument>
      </arguments>
    </referenceBlock>
    <referenceContainer name="page.main.actions">
      <block name="sales_order_back" class="Cerise\Sales\Block\OrderView" template="Cerise_Sales::order/view/back" before="-"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="document_form" class="Cerise\Sales\Block\Adminhtml\DocumentForm" template="Cerise_Sales::form/document">
        <arguments>
          <argument name="kind" xsi:type="string">invoice</argument>
        </arguments>
        <block name="document_preview" class="Cerise\Sales\Block\Adminhtml\DocumentPreview" template="Cerise_Sales::form/preview">
          <arguments>
            <argument name="kind" xsi:type="string">invoice</argument>
          </arguments>
        </block>
        <container name="document_form_additional" as="additional"/>
      </block>
    </referenceContainer>
  </body>
</page>
