<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="tax_class_form_data_source">
    <settings>
      <submitUrl path="tax/taxclass/save"/>
    </settings>
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_class_form_data_source" class="Cerise\Tax\Ui\ClassForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Tax class</label>
    </settings>
    <field name="className" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="classType" formElement="select">
      <settings>
        <label translate="true">Type</label>
        <notice translate="true">It cannot be changed later.</notice>
        <options>
          <option name="0">
            <value>PRODUCT</value>
            <label translate="true">Product</label>
          </option>
          <option name="1">
            <value>CUSTOMER</value>
            <label translate="true">Customer</label>
          </option>
        </options>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
