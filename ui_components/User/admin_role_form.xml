<?xml version="1.0"?>
<form extends="admin_confirmed_form">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="admin_role_form_data_source">
    <settings>
      <submitUrl path="adminhtml/user_role/save"/>
    </settings>
    <aclResource>Cerise_User::acl_roles</aclResource>
    <dataProvider name="admin_role_form_data_source" class="Cerise\User\Ui\RoleForm"/>
  </dataSource>
  <fieldset name="role" sortOrder="10">
    <settings>
      <label translate="true">Role</label>
    </settings>
    <field name="name" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">100</rule>
        </validation>
      </settings>
    </field>
    <field name="hasAll" formElement="checkbox">
      <settings>
        <label translate="true">Full access</label>
        <notice translate="true">Everything, including what extensions add later.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="resources" formElement="checkboxset" component="Cerise_User/js/resource-tree">
      <settings>
        <label translate="true">Rights</label>
        <options class="Cerise\User\Model\ResourceOptions"/>
        <imports>
          <link name="visible">!${ $.provider }:data.hasAll</link>
        </imports>
      </settings>
    </field>
  </fieldset>
</form>
