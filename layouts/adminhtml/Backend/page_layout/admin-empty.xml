<?xml version="1.0"?>
<layout>
  <container name="root">
    <container name="backend.page">
      <container name="after.body.start" before="-" label="Page Top"/>
      <container name="page.wrapper" htmlTag="div" htmlClass="page-wrapper">
        <container name="page.formkey"/>
        <container name="page.content" htmlTag="main" htmlId="maincontent" htmlClass="page-content">
          <container name="messages.wrapper">
            <container name="page.messages"/>
          </container>
          <container name="page.main.container" htmlTag="div" htmlClass="page-columns">
            <container name="admin.scope.col.wrap">
              <container name="main.col" htmlTag="div" htmlClass="main-col">
                <container name="content" label="Main Content Area"/>
              </container>
            </container>
          </container>
        </container>
        <container name="js"/>
      </container>
      <container name="before.body.end" after="-" label="Page Bottom"/>
    </container>
  </container>
</layout>
