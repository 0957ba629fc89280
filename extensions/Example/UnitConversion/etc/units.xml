<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="units.xsd">
  <quantity id="weight">
    <unit id="kg" factor="1"/>
    <unit id="g" factor="0.001"/>
    <unit id="lb" factor="0.45359237"/>
    <unit id="oz" factor="0.028349523125"/>
  </quantity>
  <quantity id="length">
    <unit id="m" factor="1"/>
    <unit id="cm" factor="0.01"/>
    <unit id="in" factor="0.0254"/>
  </quantity>
</config>
