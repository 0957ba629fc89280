<?xml version="1.0"?>
<config>
  <!-- The German language pack. It is model-translated: no native speaker has reviewed it. -->
  <module name="Cerise_German"/>
</config>
