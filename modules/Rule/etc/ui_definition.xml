<?xml version="1.0"?>
<config>
  <tag name="conditions" extends="element" component="Cerise_Rule/js/conditions" class="Cerise\Rule\Ui\ConditionsField">
    <setting name="conditionSet" type="string"/>
    <setting name="emptyText" type="string"/>
  </tag>
</config>
