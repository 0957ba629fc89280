<?xml version="1.0"?>
<page>
  <update handle="customer_entrance"/>
  <body>
    <referenceContainer name="content">
      <container name="customer.login.container" htmlTag="div" htmlClass="login-container">
        <block name="customer_form_login" class="Cerise\Customer\Block\Form\Plain" template="Cerise_Customer::form/login">
          <container name="form.additional.info" as="form_additional_info"/>
        </block>
        <block name="customer.new" class="Cerise\Customer\Block\Form\Plain" template="Cerise_Customer::newcustomer"/>
      </container>
    </referenceContainer>
  </body>
</page>
