<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="page.main.title" display="false"/>
    <referenceBlock name="search_result_list" remove="true"/>
    <referenceContainer name="content">
      <block name="search.no_results" class="Cerise\CatalogSearch\Block\NoResults"/>
    </referenceContainer>
  </body>
</page>
