<?xml version="1.0"?>
<config>
  <router id="admin">
    <route id="cron" frontName="cron">
      <module name="Cerise_Cron"/>
    </route>
  </router>
</config>
