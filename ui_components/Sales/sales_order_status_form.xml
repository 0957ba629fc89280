<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveAndClose"/>
    </buttons>
  </settings>
  <dataSource name="sales_order_status_form_data_source">
    <settings>
      <submitUrl path="sales/order_status/save"/>
    </settings>
    <aclResource>Cerise_Sales::order_statuses</aclResource>
    <dataProvider name="sales_order_status_form_data_source" class="Cerise\Sales\Ui\StatusForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Order status</label>
    </settings>
    <field name="label" formElement="input">
      <settings>
        <label translate="true">Label</label>
        <notice translate="true">Customers see it too.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">128</rule>
        </validation>
      </settings>
    </field>
    <field name="code" formElement="input">
      <settings>
        <label translate="true">Code</label>
        <notice translate="true">Such as ready_to_pack. It cannot be changed later.</notice>
        <validation>
          <rule name="required-entry">true</rule>
          <rule name="max_text_length">32</rule>
          <rule name="validate-code">true</rule>
        </validation>
      </settings>
    </field>
    <field name="state" formElement="select">
      <settings>
        <label translate="true">State</label>
        <options class="Cerise\Sales\Model\Config\Source\Order\State"/>
        <notice translate="true">Only an order in this state can be given the status.</notice>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
      </settings>
    </field>
    <field name="isDefault" formElement="checkbox">
      <settings>
        <label translate="true">Give it to every order that enters this state</label>
      </settings>
    </field>
  </fieldset>
</form>
