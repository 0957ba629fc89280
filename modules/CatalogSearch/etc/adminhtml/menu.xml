<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Search::search_terms" title="Search terms" module="Cerise_CatalogSearch" resource="Cerise_Search::search" parent="Cerise_Backend::marketing" sortOrder="70" action="search/term/index"/>
    <add id="Cerise_Search::search_misses" title="Searches without results" module="Cerise_CatalogSearch" resource="Cerise_Search::search" parent="Cerise_Backend::marketing" sortOrder="72" action="search/miss/index"/>
    <add id="Cerise_Search::search_synonyms" title="Search synonyms" module="Cerise_CatalogSearch" resource="Cerise_Search::synonyms" parent="Cerise_Backend::marketing" sortOrder="75" action="search/synonyms/index"/>
  </menu>
</config>
