<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_UrlRewrite::urlrewrite" title="URL rewrites" module="Cerise_UrlRewrite" resource="Cerise_UrlRewrite::urlrewrite" parent="Cerise_Backend::marketing" sortOrder="80" action="adminhtml/url_rewrite/index"/>
  </menu>
</config>
