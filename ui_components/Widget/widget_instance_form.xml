<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="widget_instance_form_data_source">
    <settings>
      <submitUrl path="adminhtml/widget_instance/save"/>
    </settings>
    <aclResource>Cerise_Widget::widget_instance</aclResource>
    <dataProvider name="widget_instance_form_data_source" class="Cerise\Widget\Ui\InstanceForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Widget</label>
    </settings>
    <field name="isActive" formElement="checkbox">
      <settings>
        <label translate="true">Enabled</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="title" formElement="input">
      <settings>
        <label translate="true">Title</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">255</rule>
        </validation>
        <notice translate="true">Only you see it.</notice>
      </settings>
    </field>
    <field name="widgetId" formElement="select">
      <settings>
        <label translate="true">Type of widget</label>
        <options class="Cerise\Widget\Ui\TypeOptions"/>
        <caption translate="true">Choose a type</caption>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="placement" sortOrder="30">
    <settings>
      <label translate="true">Where it shows</label>
    </settings>
    <field name="pageTypes" formElement="searchableSelect" sortOrder="10">
      <settings>
        <label translate="true">Page types</label>
        <notice translate="true">It shows on these, and on each page chosen below.</notice>
      </settings>
      <formElements>
        <searchableSelect>
          <settings>
            <multiple>true</multiple>
          </settings>
        </searchableSelect>
      </formElements>
    </field>
    <field name="container" formElement="select" sortOrder="30">
      <settings>
        <label translate="true">Position</label>
        <options class="Cerise\Widget\Ui\ContainerOptions"/>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="storeIds" formElement="searchableSelect" sortOrder="40">
      <settings>
        <label translate="true">Store views</label>
        <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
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
    <field name="sortOrder" formElement="number" sortOrder="50">
      <settings>
        <label translate="true">Sort order</label>
        <validation>
          <rule name="validate-integer">true</rule>
        </validation>
        <notice translate="true">Of several widgets in one position, the lowest comes first.</notice>
      </settings>
    </field>
  </fieldset>
</form>
