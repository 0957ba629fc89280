<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Audit\AuditList">
    <arguments>
      <argument name="audits" xsi:type="array">
        <item name="jobs" xsi:type="object">Cerise\Cron\Model\JobAudit</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="cronList" xsi:type="object">Cerise\Cron\Console\ListJobs</item>
        <item name="cronRun" xsi:type="object">Cerise\Cron\Console\RunJobNow</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Check\Checker">
    <arguments>
      <argument name="checks" xsi:type="array">
        <item name="crontab" xsi:type="object">Cerise\Cron\Model\CrontabCheck</item>
      </argument>
    </arguments>
  </type>
</config>
