<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="header.container">
      <block name="midnight.banner" template="Cerise_Theme::banner" before="-"/>
    </referenceContainer>
    <referenceBlock name="footer.menu" remove="true"/>
  </body>
</page>
