<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="book" class="Example\Resupply\Ui\BookButton"/>
    </buttons>
  </settings>
  <dataSource name="example_resupply_form_data_source">
    <settings>
      <submitUrl path="resupply/stock/save"/>
    </settings>
    <aclResource>Example_Resupply::resupply</aclResource>
    <dataProvider name="example_resupply_form_data_source" class="Example\Resupply\Ui\ResupplyForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Delivery</label>
    </settings>
    <field name="sku" formElement="text">
      <settings>
        <label translate="true">SKU</label>
      </settings>
    </field>
    <field name="qty" formElement="text">
      <settings>
        <label translate="true">In stock</label>
      </settings>
    </field>
    <field name="delivered" formElement="number">
      <settings>
        <label translate="true">Delivered</label>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="validate-greater-than-zero">true</rule>
        </validation>
      </settings>
    </field>
  </fieldset>
</form>
