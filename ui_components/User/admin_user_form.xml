<?xml version="1.0"?>
<form extends="admin_profile_form">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="admin_user_form_data_source">
    <settings>
      <submitUrl path="adminhtml/user/save"/>
    </settings>
    <aclResource>Cerise_User::acl_users</aclResource>
    <dataProvider name="admin_user_form_data_source" class="Cerise\User\Ui\UserForm"/>
  </dataSource>
  <fieldset name="access" sortOrder="20">
    <settings>
      <label translate="true">Access</label>
    </settings>
    <field name="roleId" formElement="select">
      <settings>
        <label translate="true">Role</label>
        <options class="Cerise\User\Model\RoleOptions"/>
        <caption translate="true">Choose a role</caption>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="isActive" formElement="checkbox">
      <settings>
        <label translate="true">Enabled</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="resetsTwoFactor" formElement="checkbox">
      <settings>
        <label translate="true">Reset two-factor sign-in</label>
        <notice translate="true">For a lost phone. Saving removes the user's authenticator app and recovery codes.</notice>
        <imports>
          <link name="visible">${ $.provider }:data.hasTwoFactor</link>
        </imports>
      </settings>
    </field>
  </fieldset>
</form>
