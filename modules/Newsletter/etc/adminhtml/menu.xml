<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Newsletter::newsletter_subscriber" title="Newsletter subscribers" module="Cerise_Newsletter"
      resource="Cerise_Newsletter::subscriber" parent="Cerise_Backend::marketing" action="newsletter/subscriber/index" sortOrder="40"/>
  </menu>
</config>
