<?xml version="1.0"?>
<config>
  <group id="default">
    <job name="search_prune_terms" instance="Cerise\CatalogSearch\Model\SearchTerms" method="prune">
      <schedule>20 * * * *</schedule>
    </job>
  </group>
</config>
