<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="example_articles" frontName="articles">
      <module name="Example_Articles"/>
    </route>
  </router>
</config>
