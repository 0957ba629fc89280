<?xml version="1.0"?>
<layout>
  <container name="root">
    <container name="after.body.start" as="after.body.start" before="-" label="Page Top"/>
    <container name="page.wrapper" as="page_wrapper" htmlTag="div" htmlClass="page-wrapper">
      <container name="global.notices" as="global_notices" before="-"/>
      <container name="main.content" htmlTag="main" htmlId="maincontent" htmlClass="page-main">
        <container name="columns.top" label="Before Main Columns"/>
        <container name="columns" htmlTag="div" htmlClass="columns">
          <container name="main" label="Main Content Container" htmlTag="div" htmlClass="column main"/>
        </container>
      </container>
      <container name="page.bottom.container" as="page_bottom_container" label="Before Page Footer Container" after="main.content" htmlTag="div" htmlClass="page-bottom"/>
      <container name="before.body.end" as="before_body_end" after="-" label="Page Bottom"/>
    </container>
  </container>
</layout>
