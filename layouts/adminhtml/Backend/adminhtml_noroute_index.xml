<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceContainer name="content">
      <block name="noroute" template="Cerise_Backend::page/dead-end">
        <arguments>
          <argument name="icon" xsi:type="string">search</argument>
          <argument name="heading" xsi:type="string" translate="true">There is nothing at this address</argument>
          <argument name="text" xsi:type="string" translate="true">The record may have been deleted, or the link may be mistyped.</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
