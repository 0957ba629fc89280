<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="tax_rate_form_data_source">
    <settings>
      <submitUrl path="tax/rate/save"/>
    </settings>
    <aclResource>Cerise_Tax::manage_tax</aclResource>
    <dataProvider name="tax_rate_form_data_source" class="Cerise\Tax\Ui\RateForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Tax rate</label>
    </settings>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Tax identifier</label>
        <notice translate="true">Such as GST or US-CA. Shoppers see it in the full tax summary, unless it has a title.</notice>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="taxCountryId" formElement="select">
      <settings>
        <label translate="true">Country</label>
        <options class="Cerise\Directory\Model\Config\Source\Country"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="taxRegionId" formElement="select">
      <settings>
        <label translate="true">State / Province</label>
        <options class="Cerise\Tax\Ui\Regions"/>
        <caption translate="true">All</caption>
      </settings>
      <formElements>
        <select>
          <settings>
            <filterBy>
              <target>${ $.provider }:data.taxCountryId</target>
              <field>countryCode</field>
            </filterBy>
          </settings>
        </select>
      </formElements>
    </field>
    <field name="taxPostcode" formElement="input">
      <settings>
        <label translate="true">Postcode</label>
        <notice translate="true">* for all, 10001 for one, 100* for those that start so, or 10001-10099 for a range.</notice>
      </settings>
    </field>
    <field name="rate" formElement="number">
      <settings>
        <label translate="true">Rate</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="validate-zero-or-greater">true</rule>
        </validation>
        <addAfter>%</addAfter>
      </settings>
    </field>
  </fieldset>
  <fieldset name="labels">
    <settings>
      <label translate="true">Titles</label>
      <collapsible>true</collapsible>
    </settings>
    <dynamicRows name="titles">
      <settings>
        <label translate="true">Titles by store view</label>
        <addButtonLabel translate="true">Add title</addButtonLabel>
        <dndConfig>
          <enabled>false</enabled>
        </dndConfig>
      </settings>
      <container name="record">
        <field name="storeId" formElement="select">
          <settings>
            <label translate="true">Store view</label>
            <options class="Cerise\Store\Api\Source\StoreViews"/>
            <validation>
              <rule name="required-entry">true</rule>
            </validation>
          </settings>
        </field>
        <field name="value" formElement="input">
          <settings>
            <label translate="true">Title</label>
            <validation>
              <rule name="required-entry">true</rule>
            </validation>
          </settings>
        </field>
      </container>
    </dynamicRows>
  </fieldset>
</form>
