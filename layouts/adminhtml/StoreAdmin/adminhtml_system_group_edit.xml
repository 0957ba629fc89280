<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="menu">
      <arguments>
        <argument name="active" xsi:type="string">Cerise_Backend::system_store</argument>
      </arguments>
    </referenceBlock>
    <referenceContainer name="content">
      <uiComponent name="store_group_form"/>
    </referenceContainer>
  </body>
</page>
