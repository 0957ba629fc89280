<?xml version="1.0"?>
<form>
  <dataSource name="widget_insert_form_data_source">
    <settings>
      <submitUrl path="adminhtml/widget/buildWidget"/>
    </settings>
    <aclResource>Cerise_Backend::content</aclResource>
    <dataProvider name="widget_insert_form_data_source" class="Cerise\Widget\Ui\InsertForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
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
</form>
