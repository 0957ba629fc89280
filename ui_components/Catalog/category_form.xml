<?xml version="1.0"?>
<form xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <settings>
    <buttons>
      <button name="view" class="Cerise\Catalog\Ui\Category\ViewButton"/>
      <button name="delete" class="Cerise\Catalog\Ui\Category\DeleteButton"/>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="category_form_data_source">
    <settings>
      <submitUrl path="catalog/category/save"/>
    </settings>
    <aclResource>Cerise_Catalog::categories</aclResource>
    <dataProvider name="category_form_data_source" class="Cerise\Catalog\Ui\Category\CategoryForm"/>
  </dataSource>
</form>
