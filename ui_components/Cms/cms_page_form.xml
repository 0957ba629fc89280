<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="view" class="Cerise\Cms\Ui\ViewButton"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="cms_page_form_data_source">
    <settings>
      <submitUrl path="cms/page/save"/>
    </settings>
    <aclResource>Cerise_Cms::page</aclResource>
    <dataProvider name="cms_page_form_data_source" class="Cerise\Cms\Ui\PageForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Page</label>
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
      </settings>
    </field>
    <field name="contentHeading" formElement="input">
      <settings>
        <label translate="true">Heading</label>
        <notice translate="true">Empty shows the title, except on the home page.</notice>
      </settings>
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
  <fieldset name="websites" sortOrder="20">
    <settings>
      <label translate="true">Where it shows</label>
    </settings>
    <field name="identifier" formElement="input">
      <settings>
        <label translate="true">URL key</label>
        <notice translate="true">Such as about-us. Empty makes one from the title. An old address redirects to the new one.</notice>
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
    <field name="pageLayout" formElement="select">
      <settings>
        <label translate="true">Layout</label>
        <options class="Cerise\Cms\Ui\PageLayouts"/>
        <default>1column</default>
      </settings>
    </field>
    <field name="showInFooter" formElement="checkbox">
      <settings>
        <label translate="true">Link from the footer</label>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="sortOrder" formElement="number">
      <settings>
        <label translate="true">Sort order</label>
        <validation>
          <rule name="validate-integer">true</rule>
        </validation>
        <notice translate="true">The lowest comes first in the footer.</notice>
      </settings>
    </field>
  </fieldset>
  <fieldset name="search_engine_optimisation" sortOrder="30">
    <settings>
      <label translate="true">Search engines</label>
      <collapsible>true</collapsible>
    </settings>
    <field name="metaTitle" formElement="input">
      <settings>
        <label translate="true">Meta title</label>
        <validation>
          <rule name="max_text_length">255</rule>
        </validation>
      </settings>
    </field>
    <field name="metaDescription" formElement="textarea">
      <settings>
        <label translate="true">Meta description</label>
      </settings>
    </field>
    <field name="metaKeywords" formElement="input">
      <settings>
        <label translate="true">Meta keywords</label>
      </settings>
    </field>
  </fieldset>
</form>
