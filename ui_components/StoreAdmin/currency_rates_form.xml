<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="save" class="Cerise\UiForm\Api\Button\Save"/>
    </buttons>
  </settings>
  <dataSource name="currency_rates_form_data_source">
    <settings>
      <submitUrl path="adminhtml/system_currency/save"/>
    </settings>
    <aclResource>Cerise_CurrencySymbol::currency_rates</aclResource>
    <dataProvider name="currency_rates_form_data_source" class="Cerise\StoreAdmin\Ui\RatesForm"/>
  </dataSource>
  <fieldset name="rates" sortOrder="10">
    <settings>
      <label translate="true">Exchange rates</label>
    </settings>
  </fieldset>
</form>
