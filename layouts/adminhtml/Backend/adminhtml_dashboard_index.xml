<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <container name="dashboard" htmlTag="div" htmlClass="dashboard">
        <container name="dashboard.totals" htmlTag="div" htmlClass="dashboard-totals"/>
        <container name="dashboard.main" htmlTag="div" htmlClass="dashboard-main admin-stack"/>
        <container name="dashboard.side" htmlTag="div" htmlClass="dashboard-side admin-stack">
          <block name="dashboard.shortcuts" class="Cerise\Backend\Block\Menu" template="Cerise_Backend::dashboard/shortcuts" after="-"/>
        </container>
      </container>
    </referenceContainer>
  </body>
</page>
