<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\StoreAdmin\Ui\BackButton"/>
      <button name="delete" class="Cerise\StoreAdmin\Ui\DeleteGroupButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="store_group_form_data_source">
    <settings>
      <submitUrl path="adminhtml/system_group/save"/>
    </settings>
    <aclResource>Cerise_Backend::store</aclResource>
    <dataProvider name="store_group_form_data_source" class="Cerise\StoreAdmin\Ui\GroupForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Store</label>
    </settings>
    <field name="websiteId" formElement="select">
      <settings>
        <label translate="true">Website</label>
        <options class="Cerise\Store\Api\Source\Websites"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="name" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">100</rule>
        </validation>
      </settings>
    </field>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Code</label>
        <notice translate="true">Lower-case letters, digits and underscores. Imports and the API use it.</notice>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="rootCategoryId" formElement="select">
      <settings>
        <label translate="true">Root category</label>
        <options class="Cerise\StoreAdmin\Model\RootCategories"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="isDefault" formElement="checkbox">
      <settings>
        <label translate="true">Default store of its website</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
  </fieldset>
</form>
