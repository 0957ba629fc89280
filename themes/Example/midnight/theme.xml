<?xml version="1.0"?>
<theme id="Example/midnight" disabled="true" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:noNamespaceSchemaLocation="../../../framework/schema/theme.xsd">
  <title>Midnight</title>
  <parent>Cerise/base</parent>
</theme>
