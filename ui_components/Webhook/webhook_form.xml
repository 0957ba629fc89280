<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="webhook_form_data_source">
    <settings>
      <submitUrl path="adminhtml/webhook/save"/>
    </settings>
    <aclResource>Cerise_Webhook::webhooks</aclResource>
    <dataProvider name="webhook_form_data_source" class="Cerise\Webhook\Ui\WebhookForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Webhook</label>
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
    <field name="url" formElement="input">
      <settings>
        <label translate="true">Address</label>
        <notice translate="true">Each event is posted here as JSON.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">2000</rule>
        </validation>
      </settings>
    </field>
    <field name="isActive" formElement="checkbox">
      <settings>
        <label translate="true">Active</label>
        <notice translate="true">Events that happen while it is off are never sent.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="topics" formElement="checkboxset">
      <settings>
        <label translate="true">Events</label>
        <options class="Cerise\Webhook\Ui\Topics"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="signing" sortOrder="20">
    <settings>
      <label translate="true">Signature</label>
    </settings>
    <field name="secret" formElement="text">
      <settings>
        <label translate="true">Secret</label>
        <notice translate="true">The receiver needs it to check that a message is from this shop.</notice>
      </settings>
    </field>
    <field name="replacesSecret" formElement="checkbox">
      <settings>
        <label translate="true">Replace the secret</label>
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
