<?xml version="1.0"?>
<page>
  <update handle="customer_entrance"/>
  <body>
    <referenceContainer name="content">
      <block name="resetPassword" class="Cerise\Customer\Block\Form\Plain" template="Cerise_Customer::form/resetforgottenpassword">
        <container name="form.additional.info" as="form_additional_info"/>
      </block>
    </referenceContainer>
  </body>
</page>
