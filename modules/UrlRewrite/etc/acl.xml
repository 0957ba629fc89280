<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::marketing">
          <resource id="Cerise_UrlRewrite::urlrewrite" title="URL rewrites" sortOrder="80"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
