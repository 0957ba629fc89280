<?xml version="1.0"?>
<page>
  <update handle="customer_account"/>
  <body>
    <referenceContainer name="content">
      <block name="customer_edit" class="Cerise\Customer\Block\Form\Profile" template="Cerise_Customer::form/edit">
        <container name="form.additional.info" as="form_additional_info"/>
      </block>
    </referenceContainer>
  </body>
</page>
