<?xml version="1.0"?>
<page>
  <body>
    <referenceContainer name="form.additional.info">
      <block name="customer_form_register_newsletter" class="Cerise\Newsletter\Block\RegisterOption" ifconfig="newsletter/general/active"/>
    </referenceContainer>
  </body>
</page>
