<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::stores">
          <resource id="Cerise_Backend::stores_settings">
            <resource id="Cerise_Backend::store" title="All stores" sortOrder="10"/>
            <resource id="Cerise_CurrencySymbol::currency_rates" title="Currency rates" sortOrder="30"/>
          </resource>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
