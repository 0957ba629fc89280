<?xml version="1.0"?>
<form>
  <fieldset name="confirmation" sortOrder="90">
    <settings>
      <label translate="true">Confirm that it is you</label>
    </settings>
    <field name="currentPassword" formElement="password">
      <settings>
        <label translate="true">Your current password</label>
        <autocomplete>current-password</autocomplete>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
