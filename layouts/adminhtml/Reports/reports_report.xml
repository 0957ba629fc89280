<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="report.view" class="Cerise\Reports\Block\ReportView"/>
    </referenceContainer>
  </body>
</page>
