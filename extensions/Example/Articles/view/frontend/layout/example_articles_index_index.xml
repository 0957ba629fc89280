<?xml version="1.0"?>
<page layout="1column">
  <body>
    <referenceContainer name="content">
      <block name="example.articles" class="Example\Articles\Block\ArticleList"/>
    </referenceContainer>
  </body>
</page>
