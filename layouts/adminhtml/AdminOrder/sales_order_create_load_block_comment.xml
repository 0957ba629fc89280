<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="sidebar">
      <block name="comment" class="Cerise\AdminOrder\Block\Area" template="Cerise_AdminOrder::create/comment"/>
    </referenceContainer>
  </body>
</page>
