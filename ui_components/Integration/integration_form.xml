<?xml version="1.0"?>
<form extends="admin_confirmed_form">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="integration_form_data_source">
    <settings>
      <submitUrl path="adminhtml/integration/save"/>
    </settings>
    <aclResource>Cerise_Integration::integrations</aclResource>
    <dataProvider name="integration_form_data_source" class="Cerise\Integration\Ui\IntegrationForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Integration</label>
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
    <field name="isActive" formElement="checkbox">
      <settings>
        <label translate="true">Active</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="acceptsBearer" formElement="checkbox">
      <settings>
        <label translate="true">Allow the access token as a bearer token</label>
        <notice translate="true">For programs that cannot sign their requests with OAuth. The token alone then gives access.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="replacesKeys" formElement="checkbox">
      <settings>
        <label translate="true">Replace the keys</label>
        <notice translate="true">The present keys stop working when you save.</notice>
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
  <fieldset name="rights" sortOrder="20">
    <settings>
      <label translate="true">Access</label>
    </settings>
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
