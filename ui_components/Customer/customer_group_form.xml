<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\Customer\Ui\DeleteGroupButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="customer_group_form_data_source">
    <settings>
      <submitUrl path="customer/group/save"/>
    </settings>
    <aclResource>Cerise_Customer::group</aclResource>
    <dataProvider name="customer_group_form_data_source" class="Cerise\Customer\Ui\GroupForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Customer group</label>
    </settings>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">32</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
