<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Review::catalog_reviews_ratings_reviews_all" title="Reviews" module="Cerise_Review"
      resource="Cerise_Review::reviews_all" parent="Cerise_Backend::marketing" action="review/product/index" sortOrder="30"/>
  </menu>
</config>
