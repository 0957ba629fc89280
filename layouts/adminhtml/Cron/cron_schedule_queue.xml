<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="job_queue_listing"/>
    </referenceContainer>
  </body>
</page>
