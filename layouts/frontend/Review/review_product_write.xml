<?xml version="1.0"?>
<page layout="1column">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <attribute name="class" value="account-entrance"/>
    <referenceContainer name="content">
      <block name="product.review.form" class="Cerise\Review\Block\Form">
        <container name="product.review.form.fields.before" as="form_fields_before"/>
      </block>
    </referenceContainer>
  </body>
</page>
