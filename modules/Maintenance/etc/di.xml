<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\Framework\Console\CommandList">
    <arguments>
      <argument name="commands" xsi:type="array">
        <item name="doctor" xsi:type="object">Cerise\Maintenance\Console\Doctor</item>
        <item name="encryptionKeyChange" xsi:type="object">Cerise\Maintenance\Console\ChangeKey</item>
        <item name="maintenanceEnable" xsi:type="object">Cerise\Maintenance\Console\Enable</item>
        <item name="maintenanceDisable" xsi:type="object">Cerise\Maintenance\Console\Disable</item>
        <item name="maintenanceStatus" xsi:type="object">Cerise\Maintenance\Console\Status</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\App\FrontController">
    <plugin name="maintenance" type="Cerise\Maintenance\Plugin\CloseShop"/>
  </type>
  <type name="Cerise\Framework\Webapi\Rest">
    <plugin name="maintenance" type="Cerise\Maintenance\Plugin\CloseShop"/>
  </type>
</config>
