<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="import_clean" instance="Cerise\ImportExport\Cron\CleanTasks" method="execute">
      <schedule>50 3 * * *</schedule>
    </job>
  </group>
</config>
