<?xml version="1.0"?>
<form>
  <fieldset name="storefront" sortOrder="20">
    <settings>
      <label translate="true">Storefront</label>
      <notice translate="true">A store view inherits from its website, and a website from the default configuration.</notice>
    </settings>
    <field name="baseUrl" formElement="input">
      <settings>
        <label translate="true">Base URL</label>
        <notice translate="true">Such as https://shop.example.fr/ or https://shop.example.com/fr/.</notice>
        <placeholder translate="true">Inherited</placeholder>
      </settings>
    </field>
    <field name="locale" formElement="select">
      <settings>
        <label translate="true">Locale</label>
        <options class="Cerise\Config\Api\Source\Locales"/>
        <caption translate="true">Inherited</caption>
      </settings>
    </field>
    <field name="timeZone" formElement="select">
      <settings>
        <label translate="true">Time zone</label>
        <options class="Cerise\Config\Api\Source\TimeZones"/>
        <caption translate="true">Inherited</caption>
      </settings>
    </field>
    <field name="currency" formElement="select">
      <settings>
        <label translate="true">Display currency</label>
        <notice translate="true">It needs a rate, under Stores, Currency rates.</notice>
        <options class="Cerise\Directory\Model\Config\Source\Currency"/>
        <caption translate="true">Inherited</caption>
      </settings>
    </field>
    <field name="theme" formElement="select">
      <settings>
        <label translate="true">Theme</label>
        <options class="Cerise\Config\Api\Source\Themes"/>
        <caption translate="true">Inherited</caption>
      </settings>
    </field>
  </fieldset>
</form>
