<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" abstract="true">
  <fieldset name="rule_information" sortOrder="10">
    <settings>
      <label translate="true">Rule</label>
    </settings>
    <field name="name" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="description" formElement="textarea">
      <settings>
        <label translate="true">Description</label>
        <notice translate="true">For your own notes.</notice>
      </settings>
      <formElements>
        <textarea>
          <settings>
            <rows>2</rows>
          </settings>
        </textarea>
      </formElements>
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
    <field name="websiteIds" formElement="checkboxset">
      <settings>
        <label translate="true">Websites</label>
        <options class="Cerise\Store\Api\Source\Websites"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="customerGroupIds" formElement="checkboxset">
      <settings>
        <label translate="true">Customer groups</label>
        <options class="Cerise\Rule\Api\Source\Groups"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="fromDate" formElement="date">
      <settings>
        <label translate="true">First day</label>
      </settings>
    </field>
    <field name="toDate" formElement="date">
      <settings>
        <label translate="true">Last day</label>
        <notice translate="true">The rule starts and ends by itself, at midnight in the time zone of each store view.</notice>
      </settings>
    </field>
    <field name="sortOrder" formElement="input">
      <settings>
        <label translate="true">Priority</label>
        <notice translate="true">The rule with the lowest number goes first.</notice>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
