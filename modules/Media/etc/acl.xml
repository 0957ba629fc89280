<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::content">
          <resource id="Cerise_Media::upload" title="Upload Pictures" sortOrder="80"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
