<?xml version="1.0"?>
<page layout="admin-1column" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <update handle="styles"/>
  <body>
    <block name="head.additional" template="Cerise_Theme::html/container"/>
    <referenceBlock name="head.additional">
      <block name="head.components" template="Cerise_Backend::page/components"/>
    </referenceBlock>
    <referenceContainer name="header">
      <block name="logo" template="Cerise_Backend::page/logo"/>
      <block name="global.search" template="Cerise_Backend::page/search"/>
      <block name="user" class="Cerise\Backend\Block\Page\User"/>
    </referenceContainer>
    <referenceContainer name="page.menu">
      <block name="menu" class="Cerise\Backend\Block\Menu"/>
    </referenceContainer>
    <referenceContainer name="page.formkey">
      <block name="formkey" template="Cerise_Backend::form-key"/>
    </referenceContainer>
    <referenceContainer name="main.top">
      <block name="page.title" class="Cerise\Theme\Block\Html\Title" template="Cerise_Backend::page/title"/>
    </referenceContainer>
    <referenceContainer name="page.main.actions">
      <block name="page.actions.toolbar" template="Cerise_Theme::html/container"/>
    </referenceContainer>
    <referenceContainer name="page.messages">
      <block name="messages" class="Cerise\Framework\View\Element\Messages" template="Cerise_Backend::page/messages"/>
    </referenceContainer>
  </body>
</page>
