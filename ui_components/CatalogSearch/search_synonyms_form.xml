<?xml version="1.0"?>
<form>
  <settings>
    <buttons>
      <button name="back" class="Cerise\UiForm\Api\Button\Back"/>
      <button name="delete" class="Cerise\UiForm\Api\Button\Delete"/>
      <button name="save" class="Cerise\UiForm\Api\Button\SaveSplit"/>
    </buttons>
  </settings>
  <dataSource name="search_synonyms_form_data_source">
    <settings>
      <submitUrl path="search/synonyms/save"/>
    </settings>
    <aclResource>Cerise_Search::synonyms</aclResource>
    <dataProvider name="search_synonyms_form_data_source" class="Cerise\CatalogSearch\Ui\SynonymForm"/>
  </dataSource>
  <fieldset name="general">
    <settings>
      <label translate="true">Synonym group</label>
    </settings>
    <field name="synonyms" formElement="textarea">
      <settings>
        <label translate="true">Synonyms</label>
        <validation>
          <rule name="required-entry">true</rule>
        </validation>
        <notice translate="true">Words or phrases separated by commas, such as: sneakers, trainers, running shoes. A search for one finds them all.</notice>
      </settings>
    </field>
    <field name="storeId" formElement="select">
      <settings>
        <label translate="true">Store view</label>
        <options class="Cerise\Store\Api\Source\StoreViewsOrAll"/>
      </settings>
    </field>
  </fieldset>
</form>
