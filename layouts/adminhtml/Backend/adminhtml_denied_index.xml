<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="content">
      <block name="denied" template="Cerise_Backend::page/dead-end">
        <arguments>
          <argument name="icon" xsi:type="string">lock</argument>
          <argument name="heading" xsi:type="string" translate="true">Your role does not allow this</argument>
          <argument name="text" xsi:type="string" translate="true">Ask an administrator to add it to your role.</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
