<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\App\FrontController">
    <arguments>
      <argument name="routers" xsi:type="array">
        <item name="urlrewrite" xsi:type="object" sortOrder="20">Cerise\UrlRewrite\Model\RewriteRouter</item>
        <item name="pattern" xsi:type="object" sortOrder="25">Cerise\UrlRewrite\Model\PatternRouter</item>
      </argument>
    </arguments>
  </type>
</config>
