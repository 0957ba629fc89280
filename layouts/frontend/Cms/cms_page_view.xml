<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="cms_page" class="Cerise\Cms\Block\Page"/>
    </referenceContainer>
  </body>
</page>
