<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="customer_attribute_form_data_source">
    <settings>
      <submitUrl path="customer/attribute/save"/>
    </settings>
    <aclResource>Cerise_Customer::attributes</aclResource>
    <dataProvider name="customer_attribute_form_data_source" class="Cerise\Customer\Ui\AttributeForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Attribute</label>
    </settings>
    <field name="label" formElement="input">
      <settings>
        <label translate="true">Label</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Code</label>
        <notice translate="true">Lower-case letters, digits and _. It cannot be changed later.</notice>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="input" formElement="select">
      <settings>
        <label translate="true">Input type</label>
        <options class="Cerise\Customer\Model\Source\InputType"/>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="note" formElement="input">
      <settings>
        <label translate="true">Hint below the field</label>
      </settings>
    </field>
    <field name="position" formElement="number">
      <settings>
        <label translate="true">Position</label>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
    <field name="isRequired" formElement="checkbox">
      <settings>
        <label translate="true">Required</label>
      </settings>
      <formElements>
        <checkbox>
          <settings><prefer>toggle</prefer></settings>
        </checkbox>
      </formElements>
    </field>
    <field name="isVisibleOnFront" formElement="checkbox">
      <settings>
        <label translate="true">Shown to customers</label>
        <notice translate="true">They fill it in when they register, and can change it in their account.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings><prefer>toggle</prefer></settings>
        </checkbox>
      </formElements>
    </field>
  </fieldset>
  <fieldset name="choices">
    <settings>
      <label translate="true">Choices, for a dropdown or multiple choice</label>
    </settings>
    <dynamicRows name="options">
      <settings>
        <addButtonLabel translate="true">Add choice</addButtonLabel>
      </settings>
      <container name="record">
        <field name="label" formElement="input">
          <settings>
            <label translate="true">Choice</label>
            <validation>
              <rule name="required-entry">true</rule>
            </validation>
          </settings>
        </field>
      </container>
    </dynamicRows>
  </fieldset>
</form>
