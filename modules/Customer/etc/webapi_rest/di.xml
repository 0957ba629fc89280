<?xml version="1.0"?>
<config>
  <type name="Cerise\Backend\Model\Callers">
    <plugin name="customer_storefront_session" type="Cerise\Customer\Plugin\AcceptStorefrontSession"/>
  </type>
</config>
