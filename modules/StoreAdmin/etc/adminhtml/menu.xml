<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Backend::system_store" title="All stores" module="Cerise_StoreAdmin" resource="Cerise_Backend::store" parent="Cerise_Backend::stores_settings" sortOrder="10" action="adminhtml/system_store"/>
    <add id="Cerise_CurrencySymbol::system_currency_rates" title="Currency rates" module="Cerise_StoreAdmin" resource="Cerise_CurrencySymbol::currency_rates" parent="Cerise_Backend::stores_settings" sortOrder="30" action="adminhtml/system_currency"/>
  </menu>
</config>
