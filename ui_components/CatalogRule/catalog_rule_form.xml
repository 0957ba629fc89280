<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" extends="price_rule_form">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="catalog_rule_form_data_source">
    <settings>
      <submitUrl path="catalog_rule/promo_catalog/save"/>
    </settings>
    <aclResource>Cerise_CatalogRule::promo_catalog</aclResource>
    <dataProvider name="catalog_rule_form_data_source" class="Cerise\CatalogRule\Ui\RuleForm"/>
  </dataSource>
  <fieldset name="conditions" sortOrder="20">
    <settings>
      <label translate="true">Products</label>
    </settings>
    <field name="condition" formElement="conditions">
      <settings>
        <label translate="true">Conditions</label>
      </settings>
      <formElements>
        <conditions>
          <settings>
            <emptyText translate="true">No conditions: the rule applies to every product.</emptyText>
          </settings>
        </conditions>
      </formElements>
    </field>
  </fieldset>
  <fieldset name="actions" sortOrder="30">
    <settings>
      <label translate="true">Price</label>
    </settings>
    <field name="simpleAction" formElement="select">
      <settings>
        <label translate="true">Apply</label>
        <options>
          <option name="0">
            <value>by_percent</value>
            <label translate="true">Percent off</label>
          </option>
          <option name="1">
            <value>by_fixed</value>
            <label translate="true">Fixed amount off</label>
          </option>
          <option name="2">
            <value>to_percent</value>
            <label translate="true">Percent of the price</label>
          </option>
          <option name="3">
            <value>to_fixed</value>
            <label translate="true">Fixed price</label>
          </option>
        </options>
      </settings>
    </field>
    <field name="discountAmount" formElement="number">
      <settings>
        <label translate="true">Amount</label>
        <notice translate="true">It works on the regular price. A lower special price still wins.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="validate-zero-or-greater">true</rule>
        </validation>
      </settings>
    </field>
    <field name="stopRulesProcessing" formElement="checkbox">
      <settings>
        <label translate="true">Discard later rules</label>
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
