<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block name="email.test" class="Cerise\Email\Block\DeliveryStatus" template="Cerise_Email::test-form"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="email.status" class="Cerise\Email\Block\DeliveryStatus" template="Cerise_Email::status"/>
      <uiComponent name="email_message_listing"/>
    </referenceContainer>
  </body>
</page>
