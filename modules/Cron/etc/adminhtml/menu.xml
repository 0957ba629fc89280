<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Cron::schedule" title="Cron and jobs" module="Cerise_Cron" resource="Cerise_Cron::schedule"
      parent="Cerise_Backend::tools" action="cron/schedule/index" sortOrder="70"/>
  </menu>
</config>
