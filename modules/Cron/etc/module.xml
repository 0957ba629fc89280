<?xml version="1.0"?>
<config>
  <module name="Cerise_Cron">
    <sequence>
      <module name="Cerise_Backend"/>
      <module name="Cerise_Ui"/>
    </sequence>
  </module>
</config>
