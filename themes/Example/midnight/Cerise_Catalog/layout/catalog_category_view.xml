<?xml version="1.0"?>
<page layout="2columns-right">
  <body>
    <referenceBlock name="category.image" remove="true"/>
  </body>
</page>
