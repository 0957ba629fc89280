<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_Search::search" title="Search terms" sortOrder="70"/>
          <resource id="Cerise_Search::synonyms" title="Search synonyms" sortOrder="75"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
