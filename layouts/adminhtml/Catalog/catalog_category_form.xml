<?xml version="1.0"?>
<page layout="admin-2columns-left">
  <body>
    <referenceContainer name="left">
      <block class="Cerise\Catalog\Block\Adminhtml\Category\Tree" name="category.tree"/>
    </referenceContainer>
    <referenceContainer name="content">
      <uiComponent name="category_form"/>
    </referenceContainer>
  </body>
</page>
