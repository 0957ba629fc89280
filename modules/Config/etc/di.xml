<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Config\Model\Config\Source\Store" type="Cerise\Store\Api\Source\StoreViews"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Website" type="Cerise\Store\Api\Source\Websites"/>
  <preference for="Cerise\Config\Api\ConfigWriter" type="Cerise\Config\Model\CheckedWriter"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Yesno" type="Cerise\Config\Api\Source\YesNo"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Enabledisable" type="Cerise\Config\Api\Source\EnableDisable"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Locale" type="Cerise\Config\Api\Source\Locales"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Locale\Timezone" type="Cerise\Config\Api\Source\TimeZones"/>
  <virtualType name="Cerise\Config\Model\Config\Source\Locale\Currency" type="Cerise\Directory\Model\Config\Source\Currency"/>
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="configSet" xsi:type="object">Cerise\Config\Console\SetValue</item>
        <item name="configShow" xsi:type="object">Cerise\Config\Console\ShowValues</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Check\Checker">
    <arguments>
      <argument name="checks" xsi:type="array">
        <item name="system" xsi:type="object">Cerise\Config\Model\SystemCheck</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="settings" xsi:type="object" sortOrder="90">Cerise\Config\Model\SettingSearch</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Encryption\EncryptedColumns">
    <arguments>
      <argument name="columns" xsi:type="array">
        <item name="core_config_data" xsi:type="string">core_config_data.value</item>
      </argument>
    </arguments>
  </type>
</config>
