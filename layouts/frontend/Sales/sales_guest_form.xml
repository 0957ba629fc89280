<?xml version="1.0"?>
<page>
  <update handle="customer_entrance"/>
  <body>
    <referenceContainer name="content">
      <block name="guest.form" class="Cerise\Customer\Block\Form\Plain" template="Cerise_Sales::guest/form"/>
    </referenceContainer>
  </body>
</page>
