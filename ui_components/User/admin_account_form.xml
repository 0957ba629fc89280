<?xml version="1.0"?>
<form extends="admin_profile_form">
  <settings>
    <buttons>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="admin_account_form_data_source">
    <settings>
      <submitUrl path="adminhtml/system_account/save"/>
    </settings>
    <aclResource>Cerise_Backend::admin</aclResource>
    <dataProvider name="admin_account_form_data_source" class="Cerise\User\Ui\AccountForm"/>
  </dataSource>
</form>
