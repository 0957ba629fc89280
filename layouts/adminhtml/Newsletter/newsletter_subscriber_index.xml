<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <uiComponent name="newsletter_subscriber_listing"/>
    </referenceContainer>
  </body>
</page>
