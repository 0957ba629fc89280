<?xml version="1.0"?>
<page>
  <update handle="customer_entrance"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_form_register" class="Cerise\Customer\Block\Form\Profile" template="Cerise_Customer::form/register">
        <container name="form.additional.info" as="form_additional_info"/>
      </block>
    </referenceContainer>
  </body>
</page>
