<?xml version="1.0"?>
<listing>
  <settings>
    <buttons>
      <button name="add">
        <url path="sales/order_create/index"/>
        <class>primary</class>
        <label translate="true">Create order</label>
        <aclResource>Cerise_Sales::create</aclResource>
      </button>
    </buttons>
  </settings>
</listing>
