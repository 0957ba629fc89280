<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Example\ShortName\Model\ShortNames">
    <arguments>
      <argument name="serviceUrl" xsi:type="init_parameter">EXAMPLE_SHORT_NAME_URL</argument>
    </arguments>
  </type>
</config>
