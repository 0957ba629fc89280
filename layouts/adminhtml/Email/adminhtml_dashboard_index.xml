<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="dashboard.side">
      <block name="dashboard.mail" class="Cerise\Email\Block\DeliveryStatus" template="Cerise_Email::dashboard"
        aclResource="Cerise_Email::messages" before="-"/>
    </referenceContainer>
  </body>
</page>
