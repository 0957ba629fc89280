<?xml version="1.0"?>
<config>
  <router id="standard">
    <route id="example_book" frontName="example_book">
      <module name="Example_BookRedirect"/>
    </route>
  </router>
</config>
