<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,FOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="content">
      <block name="noroute" class="Cerise\Theme\Block\Html\Topmenu" template="Cerise_Theme::noroute"/>
    </referenceContainer>
  </body>
</page>
