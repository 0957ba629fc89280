<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:noNamespaceSchemaLocation="../../../../../../generated/ui_component.xsd">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="{{table}}_form_data_source">
    <settings>
      <submitUrl path="{{route}}/{{controller}}/save"/>
    </settings>
    <aclResource>{{resource}}</aclResource>
    <dataProvider name="{{table}}_form_data_source" class="{{namespace}}\Ui\{{Entity}}Form"/>
  </dataSource>
  <fieldset name="general">
    <field name="title" formElement="input" sortOrder="10">
      <settings>
        <label translate="true">Title</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">255</rule>
        </validation>
      </settings>
    </field>
    <field name="description" formElement="textarea" sortOrder="20">
      <settings>
        <label translate="true">Description</label>
      </settings>
    </field>
    <field name="is_active" formElement="checkbox" sortOrder="30">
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
  </fieldset>
</form>
