<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="review_customer_list" class="Cerise\Review\Block\CustomerReviews"/>
    </referenceContainer>
  </body>
</page>
