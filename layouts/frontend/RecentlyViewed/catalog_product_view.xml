<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="content.aside">
      <block name="recently_viewed" class="Cerise\RecentlyViewed\Block\Placeholder" after="-" ifconfig="catalog/recently_products/active"/>
    </referenceContainer>
  </body>
</page>
