<?xml version="1.0"?>
<page layout="admin-2columns-left" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="page.main.actions">
      <block name="adminhtml.system.config.switcher" class="Cerise\Backend\Block\Store\Switcher" before="-">
        <arguments>
          <argument name="switch_websites" xsi:type="boolean">true</argument>
          <argument name="default_selection_name" xsi:type="string" translate="true">Default config</argument>
        </arguments>
      </block>
    </referenceContainer>
    <referenceContainer name="left">
      <block name="adminhtml.system.config.tabs" class="Cerise\Config\Block\Tabs"/>
    </referenceContainer>
    <referenceContainer name="content">
      <uiComponent name="system_config_form"/>
    </referenceContainer>
  </body>
</page>
