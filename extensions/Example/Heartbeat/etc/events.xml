<?xml version="1.0"?>
<config>
  <event name="server_start_before">
    <observer name="example_heartbeat" instance="Example\Heartbeat\Observer\NoteStart"/>
  </event>
</config>
