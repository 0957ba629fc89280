<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceBlock name="form.subscribe" remove="true"/>
    <referenceContainer name="content">
      <block name="newsletter.step" class="Cerise\Newsletter\Block\Step"/>
    </referenceContainer>
  </body>
</page>
