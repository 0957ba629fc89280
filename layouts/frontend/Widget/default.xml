<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="top.container">
      <block name="widgets.top.container" class="Cerise\Widget\Block\Slot">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Below the header</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="content.top">
      <block name="widgets.content.top" class="Cerise\Widget\Block\Slot">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Above the content</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="content.bottom">
      <block name="widgets.content.bottom" class="Cerise\Widget\Block\Slot">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Below the content</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="sidebar.main">
      <block name="widgets.sidebar.main" class="Cerise\Widget\Block\Slot" after="-">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Main sidebar</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="sidebar.additional">
      <block name="widgets.sidebar.additional" class="Cerise\Widget\Block\Slot" after="-">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Second sidebar</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="page.bottom">
      <block name="widgets.page.bottom" class="Cerise\Widget\Block\Slot">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Above the footer</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="footer">
      <block name="widgets.footer" class="Cerise\Widget\Block\Slot" after="footer_links">
        <arguments>
          <argument name="label" xsi:type="string" translate="true">Footer</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
