<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Eav\Api\Attributes" type="Cerise\Eav\Model\AttributeRepository"/>
  <preference for="Cerise\Eav\Api\AttributeSets" type="Cerise\Eav\Model\AttributeSetRepository"/>
  <preference for="Cerise\Eav\Api\EntityValues" type="Cerise\Eav\Model\ValueRepository"/>
</config>
