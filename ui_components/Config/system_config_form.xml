<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="system_config_form_data_source">
    <settings>
      <submitUrl path="adminhtml/system_config/save"/>
    </settings>
    <aclResource>Cerise_Config::config</aclResource>
    <dataProvider name="system_config_form_data_source" class="Cerise\Config\Ui\SectionForm">
      <settings>
        <requestFieldName>section</requestFieldName>
        <primaryFieldName>section</primaryFieldName>
      </settings>
    </dataProvider>
  </dataSource>
</form>
