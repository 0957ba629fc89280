<?xml version="1.0"?>
<form>
  <tab name="orders_tab" sortOrder="40" aclResource="Cerise_Sales::actions_view">
    <settings>
      <label translate="true">Orders</label>
    </settings>
    <fieldset name="orders">
      <settings>
        <label translate="true">Orders</label>
      </settings>
      <htmlContent name="orders_content">
        <block name="customer.orders" class="Cerise\Sales\Block\CustomerOrders"/>
      </htmlContent>
    </fieldset>
  </tab>
</form>
