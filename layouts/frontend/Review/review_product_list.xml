<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,FOLLOW"/>
  </head>
  <body>
    <referenceContainer name="page.top">
      <block name="review.breadcrumbs" class="Cerise\Review\Block\Breadcrumbs"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="product.review.list" class="Cerise\Review\Block\ProductReviews" template="Cerise_Review::product/list">
        <arguments>
          <argument name="page_size" xsi:type="number">20</argument>
          <argument name="is_paged" xsi:type="boolean">true</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
