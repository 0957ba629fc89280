<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content">
      <block name="catalog.navigation.state" class="Cerise\LayeredNavigation\Block\Navigation\State" before="-"/>
    </referenceContainer>
    <referenceBlock name="product_list_toolbar">
      <block name="catalog.navigation.toggle" as="filters" class="Cerise\LayeredNavigation\Block\Navigation\State" template="Cerise_LayeredNavigation::layer/toggle"/>
    </referenceBlock>
  </body>
</page>
