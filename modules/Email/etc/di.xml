<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Config\Model\Config\Source\Email\Identity" type="Cerise\Email\Api\Source\Identity"/>
  <preference for="Cerise\Email\Api\Mailer" type="Cerise\Email\Model\QueueingMailer"/>
  <preference for="Cerise\Email\Api\Transport" type="Cerise\Email\Model\SmtpTransport"/>
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="mailQueue" xsi:type="object">Cerise\Email\Model\QueueAudit</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Encryption\EncryptedColumns">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="email_message" xsi:type="string">email_message.html</item>
      </argument>
    </arguments>
  </type>
</config>
