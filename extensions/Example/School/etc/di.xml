<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Example\School\Api\StudentRepository" type="Example\School\Model\Students"/>
  <type name="Cerise\Eav\Api\EntityHandlers">
    <arguments>
      <argument name="readHandlers" xsi:type="array">
        <item name="example_student" xsi:type="array">
          <item name="teachers" xsi:type="object">Example\School\Model\Handler\ReadTeachers</item>
        </item>
      </argument>
      <argument name="saveHandlers" xsi:type="array">
        <item name="example_student" xsi:type="array">
          <item name="teachers" xsi:type="object">Example\School\Model\Handler\SaveTeachers</item>
        </item>
      </argument>
    </arguments>
  </type>
</config>
