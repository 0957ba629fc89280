<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\Catalog\Ui\Set\DeleteButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="product_set_form_data_source">
    <settings>
      <submitUrl path="catalog/product_set/save"/>
    </settings>
    <aclResource>Cerise_Catalog::sets</aclResource>
    <dataProvider name="product_set_form_data_source" class="Cerise\Catalog\Ui\Set\SetForm"/>
  </dataSource>
  <fieldset name="general" sortOrder="10">
    <settings>
      <label translate="true">Attribute set</label>
    </settings>
    <field name="name" formElement="input">
      <settings>
        <label translate="true">Name</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="basedOn" formElement="select">
      <settings>
        <label translate="true">Based on</label>
        <options class="Cerise\Catalog\Ui\Set\SetOptions"/>
        <notice translate="true">It starts with the groups and attributes of this set. Save to arrange them.</notice>
      </settings>
    </field>
  </fieldset>
  <fieldset name="arrangement" sortOrder="20">
    <settings>
      <label translate="true">Groups</label>
      <notice translate="true">Each group is a card of the product form. Drag a handle, or use the arrow keys on it.</notice>
    </settings>
    <field name="groups" formElement="input" component="Cerise_Catalog/js/set/groups">
      <settings>
        <label translate="true">Groups and attributes</label>
        <labelVisible>false</labelVisible>
      </settings>
    </field>
  </fieldset>
</form>
