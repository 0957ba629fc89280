<?xml version="1.0"?>
<config>
  <type name="Cerise\Catalog\Api\ProductListing">
    <plugin name="review_rate_cards" type="Cerise\Review\Plugin\RateCards"/>
  </type>
  <type name="Cerise\Catalog\Block\Product\View\StructuredData">
    <plugin name="review_aggregate_rating" type="Cerise\Review\Plugin\AddAggregateRating"/>
  </type>
</config>
