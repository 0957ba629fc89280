<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="{{route}}" frontName="{{route}}">
      <module name="{{module}}"/>
    </route>
  </router>
</config>
