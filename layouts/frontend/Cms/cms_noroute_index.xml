<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <head>
    <meta name="robots" content="NOINDEX,FOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="content">
      <block name="cms_page" class="Cerise\Cms\Block\Page" template="Cerise_Cms::noroute">
        <arguments>
          <argument name="is_plain" xsi:type="boolean">true</argument>
        </arguments>
        <block name="noroute" class="Cerise\Theme\Block\Html\Topmenu" template="Cerise_Theme::noroute-links"/>
      </block>
    </referenceContainer>
  </body>
</page>
