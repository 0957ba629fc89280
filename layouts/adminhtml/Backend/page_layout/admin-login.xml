<?xml version="1.0"?>
<layout>
  <container name="root">
    <container name="login.wrapper" htmlTag="main" htmlClass="login-wrapper">
      <container name="login.header"/>
      <container name="login.content" htmlTag="div" htmlClass="admin-card login-content"/>
      <container name="login.footer"/>
    </container>
  </container>
</layout>
