<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="tax_rule_form_data_source">
    <settings>
      <submitUrl path="tax/rule/save"/>
    </settings>
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_rule_form_data_source" class="Cerise\Tax\Ui\RuleForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Tax rule</label>
    </settings>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="taxRateIds" formElement="searchableSelect">
      <settings>
        <label translate="true">Tax rates</label>
        <notice translate="true">The rule charges one of them: the most specific for the address.</notice>
        <options class="Cerise\Tax\Ui\RateOptions"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
      <formElements>
        <searchableSelect>
          <settings>
            <multiple>true</multiple>
          </settings>
        </searchableSelect>
      </formElements>
    </field>
    <field name="customerTaxClassIds" formElement="checkboxset">
      <settings>
        <label translate="true">Customer tax classes</label>
        <options class="Cerise\Tax\Model\TaxClass\Source\Customer"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="productTaxClassIds" formElement="checkboxset">
      <settings>
        <label translate="true">Product tax classes</label>
        <options class="Cerise\Tax\Model\Source\Classes"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="compounding">
    <settings>
      <label translate="true">With other rules</label>
    </settings>
    <field name="priority" formElement="input">
      <settings>
        <label translate="true">Priority</label>
        <notice translate="true">Rules of the same priority add up. A higher number is also charged on the tax of lower ones.</notice>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
    <field name="calculateSubtotal" formElement="checkbox">
      <settings>
        <label translate="true">Calculate off subtotal only</label>
        <notice translate="true">Never charges this rule on other taxes.</notice>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="position" formElement="input">
      <settings>
        <label translate="true">Sort order</label>
        <validation>
          <rule name="validate-digits">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
