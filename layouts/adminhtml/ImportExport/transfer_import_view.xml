<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="page.main.actions">
      <block name="import.task.actions" class="Cerise\ImportExport\Block\TaskView" template="Cerise_ImportExport::import/actions"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="import.task" class="Cerise\ImportExport\Block\TaskView" template="Cerise_ImportExport::import/view"/>
    </referenceContainer>
  </body>
</page>
