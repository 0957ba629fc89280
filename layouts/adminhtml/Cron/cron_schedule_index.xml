<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="cron_schedule_listing"/>
    </referenceContainer>
  </body>
</page>
