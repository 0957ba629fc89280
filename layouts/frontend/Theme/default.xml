<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="3columns">
  <update handle="default_head_blocks"/>
  <body>
    <referenceContainer name="after.body.start">
      <block name="head.components" class="Cerise\Framework\View\Element\Text\ListText"/>
      <block name="requirejs-config" class="Cerise\Framework\View\Element\Text\ListText"/>
      <block name="js_cookies" class="Cerise\Framework\View\Element\Text\ListText"/>
      <block name="global_notices" class="Cerise\Framework\View\Element\Text\ListText"/>
    </referenceContainer>
    <referenceContainer name="header.container">
      <container name="header.panel.wrapper" htmlTag="div" htmlClass="panel wrapper" before="-">
        <container name="header.panel" label="Page Header Panel" htmlTag="div" htmlClass="panel header">
          <block name="skip_to_content" template="Cerise_Theme::html/skip"/>
          <block name="store_language" as="store_language" class="Cerise\Theme\Block\Html\StoreSwitcher"/>
          <block name="top.links" class="Cerise\Framework\View\Element\Html\Links">
            <arguments>
              <argument name="css_class" xsi:type="string">header links</argument>
            </arguments>
            <block name="header" as="header" class="Cerise\Theme\Block\Html\Header"/>
          </block>
        </container>
      </container>
      <container name="header-wrapper" as="header-wrapper" label="Page Header" htmlTag="div" htmlClass="header content">
        <block name="navigation.toggle" template="Cerise_Theme::html/navigation-toggle"/>
        <block name="logo" class="Cerise\Theme\Block\Html\Header\Logo"/>
      </container>
    </referenceContainer>
    <referenceContainer name="page.top">
      <block name="navigation.sections" template="Cerise_Theme::html/sections" before="-">
        <block name="store.menu" group="navigation-sections" class="Cerise\Framework\View\Element\Text\ListText">
          <block name="catalog.topnav" class="Cerise\Theme\Block\Html\Topmenu" before="-"/>
        </block>
        <block name="store.links" group="navigation-sections" class="Cerise\Framework\View\Element\Text\ListText"/>
        <block name="store.settings" group="navigation-sections" class="Cerise\Framework\View\Element\Text\ListText">
          <block name="store.settings.language" class="Cerise\Theme\Block\Html\StoreSwitcher"/>
        </block>
      </block>
      <container name="top.container" as="topContainer" label="After Page Header Top" htmlTag="div" htmlClass="top-container"/>
      <block name="breadcrumbs" as="breadcrumbs" class="Cerise\Theme\Block\Html\Breadcrumbs"/>
    </referenceContainer>
    <referenceContainer name="columns.top">
      <block name="page.main.title" class="Cerise\Theme\Block\Html\Title"/>
      <container name="page.messages" htmlTag="div" htmlClass="page messages">
        <block name="messages" as="messages" class="Cerise\Framework\View\Element\Messages"/>
      </container>
    </referenceContainer>
    <referenceContainer name="main">
      <container name="content.top" label="Main Content Top"/>
      <container name="content" label="Main Content Area">
        <block name="formkey"/>
      </container>
      <container name="content.aside" label="Main Content Aside"/>
      <container name="content.bottom" label="Main Content Bottom"/>
    </referenceContainer>
    <referenceContainer name="page.bottom.container">
      <container name="page.bottom" label="Before Page Footer" htmlTag="div" htmlClass="content"/>
    </referenceContainer>
    <referenceContainer name="footer-container">
      <container name="footer" as="footer" label="Page Footer" htmlTag="div" htmlClass="footer content">
        <block name="footer.brand" class="Cerise\Theme\Block\Html\Footer" template="Cerise_Theme::html/footer-brand"/>
        <block name="footer.menu" class="Cerise\Theme\Block\Html\Topmenu" template="Cerise_Theme::html/footer-menu"/>
        <block name="footer_links" class="Cerise\Framework\View\Element\Html\Links">
          <arguments>
            <argument name="css_class" xsi:type="string">footer links</argument>
          </arguments>
        </block>
        <block name="store_switcher" as="store_switcher" class="Cerise\Theme\Block\Html\StoreSwitcher">
          <arguments>
            <argument name="between" xsi:type="string">stores</argument>
          </arguments>
        </block>
        <block name="copyright" class="Cerise\Theme\Block\Html\Footer" template="Cerise_Theme::html/copyright"/>
        <block name="report.bugs"/>
      </container>
    </referenceContainer>
    <referenceContainer name="before.body.end">
      <block name="absolute_footer" class="Cerise\Framework\View\Element\Text\ListText"/>
    </referenceContainer>
  </body>
</page>
