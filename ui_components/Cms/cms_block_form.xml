<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="cms_block_form_data_source">
    <settings>
      <submitUrl path="cms/block/save"/>
    </settings>
    <aclResource>Cerise_Cms::block</aclResource>
    <dataProvider name="cms_block_form_data_source" class="Cerise\Cms\Ui\BlockForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Block</label>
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
    <field name="identifier" formElement="input">
      <settings>
        <label translate="true">Identifier</label>
        <notice translate="true">Widgets find the block by it. Empty makes one from the title. A translation uses the same one.</notice>
      </settings>
    </field>
    <field name="storeIds" formElement="searchableSelect">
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
    <field name="content" formElement="wysiwyg" component="Cerise_Widget/js/content-editor" class="Cerise\Widget\Ui\ContentEditor">
      <settings>
        <label translate="true">Content</label>
        <notice translate="true">Double-click a widget to edit it. Scripts, frames and forms are not shown to shoppers.</notice>
      </settings>
      <formElements>
        <wysiwyg>
          <settings>
            <rows>14</rows>
          </settings>
        </wysiwyg>
      </formElements>
    </field>
  </fieldset>
</form>
