<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\StoreAdmin\Ui\BackButton" type="Cerise\UiForm\Api\Button\Back">
    <arguments>
      <argument name="path" xsi:type="string">adminhtml/system_store</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\StoreAdmin\Ui\DeleteWebsiteButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this website, with its own prices and settings? This cannot be undone.</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\StoreAdmin\Ui\DeleteGroupButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this store? This cannot be undone.</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\StoreAdmin\Ui\DeleteStoreButton" type="Cerise\UiForm\Api\Button\Delete">
    <arguments>
      <argument name="message" xsi:type="string" translatable="true">Delete this store view, with its translations, settings and carts? Its orders stay. This cannot be undone.</argument>
    </arguments>
  </virtualType>
</config>
