<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_CheckoutAgreements::checkoutagreement" title="Terms and conditions" sortOrder="30"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
