<?xml version="1.0"?>
<config>
  <preference for="Cerise\Email\Api\Mailer" type="Cerise\Email\Model\QueueingMailer"/>
  <preference for="Cerise\Email\Api\Transport" type="Cerise\Email\Model\SmtpTransport"/>
</config>
