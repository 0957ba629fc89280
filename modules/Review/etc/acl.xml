<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_Review::reviews_all" title="Reviews" sortOrder="35"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
