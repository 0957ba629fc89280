<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="checkout_agreement_form_data_source">
    <settings>
      <submitUrl path="checkout/agreement/save"/>
    </settings>
    <aclResource>Cerise_CheckoutAgreements::checkoutagreement</aclResource>
    <dataProvider name="checkout_agreement_form_data_source" class="Cerise\CheckoutAgreements\Ui\AgreementForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Terms</label>
    </settings>
    <field name="isActive" formElement="checkbox">
      <settings>
        <label translate="true">Enabled</label>
      </settings>
      <formElements>
        <checkbox>
          <settings><prefer>toggle</prefer></settings>
        </checkbox>
      </formElements>
    </field>
    <field name="name" formElement="input">
      <settings>
        <label translate="true">Title</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">255</rule>
        </validation>
      </settings>
    </field>
    <field name="checkboxText" formElement="input">
      <settings>
        <label translate="true">Text at the checkout</label>
        <notice translate="true">Such as: I agree to the terms of sale.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">255</rule>
        </validation>
      </settings>
    </field>
    <field name="needsTick" formElement="checkbox">
      <settings>
        <label translate="true">Shoppers must tick a box</label>
      </settings>
      <formElements>
        <checkbox>
          <settings><prefer>toggle</prefer></settings>
        </checkbox>
      </formElements>
    </field>
    <field name="content" formElement="wysiwyg">
      <settings>
        <label translate="true">Content</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="storeIds" formElement="checkboxset">
      <settings>
        <label translate="true">Store views</label>
        <options class="Cerise\Store\Api\Source\StoreViews"/>
        <notice translate="true">Choose none to show it in all.</notice>
      </settings>
    </field>
  </fieldset>
</form>
