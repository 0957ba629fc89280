<?xml version="1.0"?>
<layout>
  <update handle="1column"/>
  <referenceContainer name="columns">
    <container name="div.sidebar.main" htmlTag="div" htmlClass="sidebar sidebar-main" after="main">
      <container name="sidebar.main" as="sidebar_main" label="Sidebar Main"/>
    </container>
    <container name="div.sidebar.additional" htmlTag="div" htmlClass="sidebar sidebar-additional" after="div.sidebar.main">
      <container name="sidebar.additional" as="sidebar_additional" label="Sidebar Additional"/>
    </container>
  </referenceContainer>
</layout>
