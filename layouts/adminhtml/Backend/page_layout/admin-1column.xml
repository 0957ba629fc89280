<?xml version="1.0"?>
<layout>
  <update handle="admin-empty"/>
  <referenceContainer name="page.wrapper">
    <container name="notices.wrapper" before="-" htmlTag="div" htmlClass="notices-wrapper">
      <container name="notifications"/>
      <container name="notification.window"/>
      <container name="global.notices"/>
    </container>
    <container name="header" after="notices.wrapper" htmlTag="header" htmlClass="page-header"/>
    <container name="page.menu" after="header"/>
    <container name="page.breadcrumbs" after="page.menu"/>
    <container name="footer" after="-" htmlTag="footer" htmlClass="page-footer"/>
  </referenceContainer>
  <referenceContainer name="page.content">
    <container name="page.heading" before="-" htmlTag="div" htmlClass="page-heading">
      <container name="main.top"/>
      <container name="page.main.actions" htmlTag="div" htmlClass="page-main-actions"/>
    </container>
  </referenceContainer>
</layout>
