<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Sales::sales">
          <resource id="Cerise_Cart::manage" title="Carts, through the API" sortOrder="90"/>
        </resource>
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Config::config">
              <resource id="Cerise_Checkout::checkout" title="Checkout" sortOrder="65"/>
            </resource>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
