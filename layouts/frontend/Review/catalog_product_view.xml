<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="product.info.review">
      <block name="product.review.summary" class="Cerise\Review\Block\Summary" ifconfig="catalog/review/active"/>
    </referenceBlock>
    <referenceContainer name="content.aside">
      <block name="reviews.tab" class="Cerise\Review\Block\ProductReviews" before="-" ifconfig="catalog/review/active">
        <arguments>
          <argument name="page_size" xsi:type="number">3</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
