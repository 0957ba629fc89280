<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_AdminLog::log" title="Action log" module="Cerise_AdminLog" resource="Cerise_AdminLog::log" parent="Cerise_Backend::tools" sortOrder="50" action="adminhtml/log"/>
  </menu>
</config>
