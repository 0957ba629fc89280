<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\Catalog\Ui\Attribute\DeleteButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="product_attribute_form_data_source">
    <settings>
      <submitUrl path="catalog/product_attribute/save"/>
    </settings>
    <aclResource>Cerise_Catalog::attributes_attributes</aclResource>
    <dataProvider name="product_attribute_form_data_source" class="Cerise\Catalog\Ui\Attribute\AttributeForm">
      <settings>
        <primaryFieldName>attribute_id</primaryFieldName>
        <requestFieldName>attribute_id</requestFieldName>
      </settings>
    </dataProvider>
  </dataSource>
  <fieldset name="base_fieldset" sortOrder="10">
    <settings>
      <label translate="true">Attribute</label>
      <additionalClasses>
        <class name="catalog-section">true</class>
      </additionalClasses>
    </settings>
    <field name="label" formElement="input">
      <settings>
        <label translate="true">Label</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Code</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <notice translate="true">Left empty, it is made from the label. It cannot be changed later.</notice>
      </settings>
    </field>
    <field name="input" formElement="select" component="Cerise_Catalog/js/attribute/input-type">
      <settings>
        <label translate="true">Input type</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <options class="Cerise\Catalog\Ui\Attribute\InputTypes"/>
      </settings>
    </field>
    <field name="scope" formElement="select">
      <settings>
        <label translate="true">Scope</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <options class="Cerise\Catalog\Ui\Attribute\Scopes"/>
        <notice translate="true">Where its value may differ. Changing the scope drops the values of the former one.</notice>
      </settings>
    </field>
    <field name="defaultText" formElement="input">
      <settings>
        <label translate="true">Default value</label>
        <imports>
          <link name="visible">${ $.provider }:traits.hasDefaultText</link>
        </imports>
      </settings>
    </field>
    <field name="defaultFlag" formElement="checkbox">
      <settings>
        <label translate="true">On by default</label>
        <imports>
          <link name="visible">${ $.provider }:traits.isFlag</link>
        </imports>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="note" formElement="input">
      <settings>
        <label translate="true">Hint in the product form</label>
      </settings>
    </field>
    <field name="isRequired" formElement="checkbox">
      <settings>
        <label translate="true">Required</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="isUnique" formElement="checkbox">
      <settings>
        <label translate="true">Unique</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <notice translate="true">No two products may have the same value.</notice>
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
  <fieldset name="attribute_options" sortOrder="20">
    <settings>
      <label translate="true">Options</label>
      <notice translate="true">Shoppers see them in this order. Deleting one removes it from every product.</notice>
      <imports>
        <link name="visible">${ $.provider }:traits.hasOptions</link>
      </imports>
    </settings>
    <dynamicRows name="options">
      <settings>
        <addButtonLabel translate="true">Add option</addButtonLabel>
        <emptyText translate="true">No options yet.</emptyText>
      </settings>
      <container name="record">
        <field name="label" formElement="input" sortOrder="10">
          <settings>
            <label translate="true">Option</label>
            <validation>
              <rule name="required-entry">true</rule>
            </validation>
          </settings>
        </field>
        <field name="color" formElement="colorPicker" sortOrder="20">
          <settings>
            <label translate="true">Color</label>
            <imports>
              <link name="visible">${ $.provider }:traits.isVisualSwatch</link>
            </imports>
            <additionalClasses>
              <class name="catalog-color-cell">true</class>
            </additionalClasses>
          </settings>
        </field>
        <field name="picture" formElement="imageUploader" sortOrder="30">
          <settings>
            <label translate="true">Picture</label>
            <imports>
              <link name="visible">${ $.provider }:traits.isVisualSwatch</link>
            </imports>
            <additionalClasses>
              <class name="catalog-picture-cell">true</class>
            </additionalClasses>
          </settings>
        </field>
        <field name="text" formElement="input" sortOrder="40">
          <settings>
            <label translate="true">Swatch text</label>
            <imports>
              <link name="visible">${ $.provider }:traits.isTextSwatch</link>
            </imports>
          </settings>
        </field>
        <field name="isDefault" formElement="checkbox" sortOrder="90">
          <settings>
            <label translate="true">Default</label>
            <additionalClasses>
              <class name="catalog-flag-cell">true</class>
            </additionalClasses>
          </settings>
        </field>
      </container>
    </dynamicRows>
  </fieldset>
  <fieldset name="usage" sortOrder="30">
    <settings>
      <label translate="true">Where it is used</label>
      <additionalClasses>
        <class name="catalog-section">true</class>
      </additionalClasses>
    </settings>
    <field name="setIds" formElement="checkboxset">
      <settings>
        <label translate="true">Attribute sets</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <options class="Cerise\Catalog\Ui\Set\SetOptions"/>
      </settings>
    </field>
    <field name="applyTo" formElement="checkboxset">
      <settings>
        <label translate="true">Product types</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <options class="Cerise\Catalog\Ui\Product\TypeOptions"/>
        <notice translate="true">With none ticked, every type has it.</notice>
      </settings>
    </field>
    <field name="isVisibleOnFront" formElement="checkbox">
      <settings>
        <label translate="true">Show in the details on the product page</label>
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
  <fieldset name="front_fieldset" sortOrder="35">
    <settings>
      <label translate="true">Search, filters and sorting</label>
      <additionalClasses>
        <class name="catalog-section">true</class>
      </additionalClasses>
    </settings>
    <field name="isSearchable" formElement="checkbox">
      <settings>
        <label translate="true">Use in search</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <notice translate="true">Search follows a change here in the background.</notice>
        <imports>
          <link name="visible">${ $.provider }:traits.canSearch</link>
        </imports>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="searchWeight" formElement="select">
      <settings>
        <label translate="true">Search weight</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <imports>
          <link name="visible">${ $.provider }:traits.canSearch</link>
        </imports>
        <options>
          <option name="0">
            <value>1</value>
            <label translate="true">Low, like the description</label>
          </option>
          <option name="1">
            <value>2</value>
            <label translate="true">Medium</label>
          </option>
          <option name="2">
            <value>3</value>
            <label translate="true">High</label>
          </option>
          <option name="3">
            <value>5</value>
            <label translate="true">Highest, like the name</label>
          </option>
        </options>
      </settings>
    </field>
    <field name="isFilterable" formElement="checkbox">
      <settings>
        <label translate="true">Filter in categories</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <imports>
          <link name="visible">${ $.provider }:traits.canFilter</link>
        </imports>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="isFilterableInSearch" formElement="checkbox">
      <settings>
        <label translate="true">Filter in search results</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <imports>
          <link name="visible">${ $.provider }:traits.canFilter</link>
        </imports>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="usedForSortBy" formElement="checkbox">
      <settings>
        <label translate="true">Offer as a sort order</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <imports>
          <link name="visible">${ $.provider }:traits.canSort</link>
        </imports>
      </settings>
      <formElements>
        <checkbox>
          <settings>
            <prefer>toggle</prefer>
          </settings>
        </checkbox>
      </formElements>
    </field>
    <field name="isComparable" formElement="checkbox">
      <settings>
        <label translate="true">Show when products are compared</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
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
        <label translate="true">Position among the filters</label>
        <additionalClasses>
          <class name="_half">true</class>
        </additionalClasses>
        <notice translate="true">Lower numbers come first.</notice>
        <imports>
          <link name="visible">${ $.provider }:traits.canFilter</link>
        </imports>
        <validation>
          <rule name="integer">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
  <fieldset name="labels" sortOrder="40">
    <settings>
      <label translate="true">Labels in store views</label>
      <additionalClasses>
        <class name="catalog-section">true</class>
      </additionalClasses>
      <notice translate="true">An empty one uses the label above.</notice>
    </settings>
  </fieldset>
</form>
