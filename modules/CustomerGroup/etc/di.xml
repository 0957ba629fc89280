<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\CustomerGroup\Api\CustomerGroups" type="Cerise\CustomerGroup\Model\GroupRepository"/>
</config>
