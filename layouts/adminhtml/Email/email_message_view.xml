<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block name="email.message.actions" class="Cerise\Email\Block\MessageView" template="Cerise_Email::message/actions"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="email.message" class="Cerise\Email\Block\MessageView" template="Cerise_Email::message/view"/>
    </referenceContainer>
  </body>
</page>
