<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="admin.log.entry" class="Cerise\AdminLog\Block\Entry"/>
    </referenceContainer>
  </body>
</page>
