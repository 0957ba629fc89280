<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="view" class="Cerise\Catalog\Ui\Product\Button\View"/>
      <button name="duplicate" class="Cerise\Catalog\Ui\Product\Button\Duplicate"/>
      <button name="delete" class="Cerise\Catalog\Ui\Product\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="product_form_data_source" component="Cerise_Catalog/js/product/provider">
    <settings>
      <submitUrl path="catalog/product/save"/>
    </settings>
    <aclResource>Cerise_Catalog::products</aclResource>
    <dataProvider name="product_form_data_source" class="Cerise\Catalog\Ui\Product\ProductForm"/>
  </dataSource>
  <group name="side" sortOrder="360">
    <settings>
      <additionalClasses>
        <class name="catalog-side">true</class>
      </additionalClasses>
    </settings>
    <fieldset name="publishing" sortOrder="10">
      <settings>
        <label translate="true">Publishing</label>
      </settings>
    </fieldset>
    <fieldset name="organization" sortOrder="20">
      <settings>
        <label translate="true">Organization</label>
      </settings>
    </fieldset>
  </group>
</form>
