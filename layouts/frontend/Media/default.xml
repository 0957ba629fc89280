<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="logo">
      <arguments>
        <argument name="uploaded_logo" xsi:type="helper" helper="Cerise\Media\Helper\Logo::picture"/>
      </arguments>
    </referenceBlock>
  </body>
</page>
