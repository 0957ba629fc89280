<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="category.cms">
      <block name="category.cms.block" class="Cerise\Cms\Block\CategoryBlock"/>
    </referenceBlock>
  </body>
</page>
