<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="head.additional">
      <block name="head.alternates" class="Cerise\Sitemap\Block\Alternates"/>
    </referenceBlock>
  </body>
</page>
