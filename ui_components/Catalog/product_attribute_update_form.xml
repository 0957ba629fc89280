<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\Catalog\Ui\Product\Button\Back"/>
      <button name="save">
        <class>primary</class>
        <label translate="true">Update products</label>
      </button>
    </buttons>
  </settings>
  <dataSource name="product_attribute_update_form_data_source">
    <settings>
      <submitUrl path="catalog/product_action_attribute/save"/>
    </settings>
    <aclResource>Cerise_Catalog::update_attributes</aclResource>
    <dataProvider name="product_attribute_update_form_data_source" class="Cerise\Catalog\Ui\Product\MassUpdateForm"/>
  </dataSource>
</form>
