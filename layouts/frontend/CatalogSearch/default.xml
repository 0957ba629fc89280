<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="header-wrapper">
      <block name="top.search" as="topSearch" class="Cerise\CatalogSearch\Block\SearchForm" before="logo"/>
    </referenceContainer>
  </body>
</page>
