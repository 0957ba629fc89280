<?xml version="1.0"?>
<page layout="1column">
  <body>
    <attribute name="class" value="cms-home cms-index-index"/>
  </body>
</page>
