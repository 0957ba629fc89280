<?xml version="1.0"?>
<layout>
  <update handle="admin-1column"/>
  <referenceContainer name="page.main.container">
    <container name="side.col" before="-" htmlTag="div" htmlClass="side-col">
      <container name="left" label="Left Column"/>
    </container>
  </referenceContainer>
</layout>
