<?xml version="1.0"?>
<page>
  <body>
    <referenceBlock name="items">
      <block name="search" class="Cerise\AdminOrder\Block\Search"/>
    </referenceBlock>
  </body>
</page>
