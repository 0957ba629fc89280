<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceContainer name="content">
      <block name="catalog.compare.list" class="Cerise\Compare\Block\Comparison"/>
    </referenceContainer>
  </body>
</page>
