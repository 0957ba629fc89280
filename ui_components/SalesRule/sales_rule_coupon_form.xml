<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\SalesRule\Ui\BackToRules"/>
      <button name="save" class="Cerise\SalesRule\Ui\GenerateButton"/>
    </buttons>
  </settings>
  <dataSource name="sales_rule_coupon_form_data_source">
    <settings>
      <submitUrl path="sales_rule/promo_coupon/generate"/>
    </settings>
    <aclResource>Cerise_SalesRule::quote</aclResource>
    <dataProvider name="sales_rule_coupon_form_data_source" class="Cerise\SalesRule\Ui\GenerateForm">
      <settings>
        <requestFieldName>rule_id</requestFieldName>
        <primaryFieldName>rule_id</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <fieldset name="generate">
    <settings>
      <label translate="true">New codes</label>
    </settings>
    <group name="size">
      <field name="quantity" formElement="input">
        <settings>
          <label translate="true">How many</label>
          <validation>
            <rule name="required-entry">true</rule>
            <rule name="validate-digits">true</rule>
            <rule name="validate-digits-range">1-100000</rule>
          </validation>
        </settings>
      </field>
      <field name="length" formElement="input">
        <settings>
          <label translate="true">Length</label>
          <validation>
            <rule name="required-entry">true</rule>
            <rule name="validate-digits">true</rule>
          </validation>
        </settings>
      </field>
      <field name="format" formElement="select">
        <settings>
          <label translate="true">Made of</label>
          <options>
            <option name="0">
              <value>alphanum</value>
              <label translate="true">Letters and digits</label>
            </option>
            <option name="1">
              <value>alpha</value>
              <label translate="true">Letters</label>
            </option>
            <option name="2">
              <value>num</value>
              <label translate="true">Digits</label>
            </option>
          </options>
        </settings>
      </field>
    </group>
    <group name="look">
      <field name="prefix" formElement="input">
        <settings>
          <label translate="true">Prefix</label>
        </settings>
      </field>
      <field name="suffix" formElement="input">
        <settings>
          <label translate="true">Suffix</label>
        </settings>
      </field>
      <field name="delimiterAtEvery" formElement="input">
        <settings>
          <label translate="true">Dash after every</label>
          <validation>
            <rule name="validate-digits">true</rule>
          </validation>
        </settings>
      </field>
    </group>
  </fieldset>
</form>
