<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::content">
          <resource id="Cerise_MediaGallery::view" title="Browse the Media Gallery" sortOrder="70"/>
          <resource id="Cerise_MediaGallery::manage" title="Edit, Move and Delete Pictures" sortOrder="90"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
