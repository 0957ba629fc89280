<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <preference for="Cerise\Widget\Api\Content" type="Cerise\Widget\Model\ContentRenderer"/>
  <type name="Cerise\Widget\Model\ContentRenderer">
    <arguments>
      <argument name="directives" xsi:type="array">
        <item name="widget" xsi:type="object">Cerise\Widget\Model\Directive\WidgetDirective</item>
        <item name="block" xsi:type="object">Cerise\Widget\Model\Directive\BlockDirective</item>
        <item name="media" xsi:type="object">Cerise\Widget\Model\Directive\MediaDirective</item>
        <item name="store" xsi:type="object">Cerise\Widget\Model\Directive\StoreDirective</item>
        <item name="config" xsi:type="object">Cerise\Widget\Model\Directive\ConfigDirective</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Model\Directive\ConfigDirective">
    <arguments>
      <argument name="paths" xsi:type="array">
        <item name="store_information" xsi:type="string">general/store_information/</item>
        <item name="senders" xsi:type="string">trans_email/</item>
        <item name="base_url" xsi:type="string">web/unsecure/base_url</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Model\Places">
    <arguments>
      <argument name="pageTypes" xsi:type="array">
        <item name="default" xsi:type="string" translatable="true">All pages</item>
        <item name="cms_index_index" xsi:type="string" translatable="true">Home page</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Framework\Check\Checker">
    <arguments>
      <argument name="checks" xsi:type="array">
        <item name="widgets" xsi:type="object">Cerise\Widget\Model\WidgetCheck</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\MediaGallery\Model\WhereUsed">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="widgets" xsi:type="object" sortOrder="50">Cerise\Widget\Model\InstancePictures</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Observer\ForgetStore">
    <arguments>
      <argument name="tables" xsi:type="array">
        <item name="widget_instance" xsi:type="string">widget_instance</item>
      </argument>
    </arguments>
  </type>
</config>
