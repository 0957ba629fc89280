<?xml version="1.0"?>
<form extends="admin_confirmed_form">
  <fieldset name="profile" sortOrder="10">
    <settings>
      <label translate="true">Profile</label>
    </settings>
    <field name="username" formElement="input">
      <settings>
        <label translate="true">Username</label>
        <autocomplete>off</autocomplete>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">100</rule>
        </validation>
      </settings>
    </field>
    <group name="name">
      <field name="firstName" formElement="input">
        <settings>
          <label translate="true">First name</label>
          <validation>
            <rule name="max_text_length">100</rule>
          </validation>
        </settings>
      </field>
      <field name="lastName" formElement="input">
        <settings>
          <label translate="true">Last name</label>
          <validation>
            <rule name="max_text_length">100</rule>
          </validation>
        </settings>
      </field>
    </group>
    <field name="email" formElement="email">
      <settings>
        <label translate="true">Email</label>
      </settings>
    </field>
    <field name="locale" formElement="select">
      <settings>
        <label translate="true">Interface locale</label>
        <options class="Cerise\Config\Api\Source\Locales"/>
      </settings>
    </field>
  </fieldset>
  <fieldset name="credentials" sortOrder="30">
    <settings>
      <label translate="true">Password</label>
    </settings>
    <field name="password" formElement="password">
      <settings>
        <label translate="true">New password</label>
        <notice translate="true">At least 12 characters. A new password signs the user out everywhere else.</notice>
        <validation>
          <rule name="min_text_length">12</rule>
        </validation>
      </settings>
    </field>
    <field name="passwordConfirmation" formElement="password">
      <settings>
        <label translate="true">Repeat the new password</label>
      </settings>
    </field>
  </fieldset>
</form>
