<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Email::messages" title="Outgoing mail" module="Cerise_Email" resource="Cerise_Email::messages"
      parent="Cerise_Backend::tools" action="email/message/index" sortOrder="60"/>
  </menu>
</config>
