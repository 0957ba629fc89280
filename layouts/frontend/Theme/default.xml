<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <css src="css/styles.css"/>
  </head>
  <body>
    <referenceContainer name="columns.top">
      <block name="page.main.title" class="Cerise\Theme\Block\Html\Title"/>
    </referenceContainer>
    <referenceContainer name="main">
      <container name="content" label="Main Content Area"/>
    </referenceContainer>
  </body>
</page>
