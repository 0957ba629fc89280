<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\UrlRewrite\Api\UrlRewrites" type="Cerise\UrlRewrite\Model\RewriteRepository"/>
</config>
