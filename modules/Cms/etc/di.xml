<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <virtualType name="Cerise\Cms\Model\Config\Source\Block" type="Cerise\Cms\Ui\BlockOptions"/>
  <virtualType name="Cerise\Cms\Ui\Component\Listing\Column\Cms\Options" type="Cerise\Store\Api\Source\StoreViewsOrAll"/>
  <preference for="Cerise\Cms\Api\Pages" type="Cerise\Cms\Model\PageRepository"/>
  <preference for="Cerise\Cms\Api\Blocks" type="Cerise\Cms\Model\BlockRepository"/>
  <virtualType name="Cerise\Cms\Block\Widget\Block" type="Cerise\Cms\Block\Block"/>
  <virtualType name="Cerise\Cms\Block\BlockByIdentifier" type="Cerise\Cms\Block\Block"/>
  <virtualType name="Cerise\Cms\Model\Config\Source\Page" type="Cerise\Cms\Ui\IdentifierOptions"/>
  <virtualType name="Cerise\Cms\Block\Adminhtml\Page\Widget\Chooser" type="Cerise\Cms\Ui\IdentifierOptions"/>
  <virtualType name="Cerise\Cms\Block\Adminhtml\Block\Widget\Chooser" type="Cerise\Cms\Ui\IdentifierOptions">
    <arguments>
      <argument name="table" xsi:type="string">cms_block</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Cms\Ui\PageForm" type="Cerise\Cms\Ui\ContentForm">
    <arguments>
      <argument name="records" xsi:type="object">Cerise\Cms\Api\Pages</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Cms\Ui\BlockForm" type="Cerise\Cms\Ui\ContentForm">
    <arguments>
      <argument name="records" xsi:type="object">Cerise\Cms\Api\Blocks</argument>
    </arguments>
  </virtualType>
  <virtualType name="Cerise\Cms\Model\BlockSearch" type="Cerise\Cms\Model\ContentSearch">
    <arguments>
      <argument name="kind" xsi:type="string">block</argument>
    </arguments>
  </virtualType>
  <type name="Cerise\Backend\Model\GlobalSearch">
    <arguments>
      <argument name="providers" xsi:type="array">
        <item name="cms_pages" xsi:type="object">Cerise\Cms\Model\ContentSearch</item>
        <item name="cms_blocks" xsi:type="object">Cerise\Cms\Model\BlockSearch</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Model\Directive\BlockDirective">
    <arguments>
      <argument name="defaultClass" xsi:type="string">Cerise\Cms\Block\Block</argument>
      <argument name="classes" xsi:type="array">
        <item name="cms_block" xsi:type="string">Cerise\Cms\Block\Block</item>
        <item name="cms_block_by_identifier" xsi:type="string">Cerise\Cms\Block\BlockByIdentifier</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Model\Places">
    <arguments>
      <argument name="pageTypes" xsi:type="array">
        <item name="cms_page_view" xsi:type="string" translatable="true">Content pages</item>
        <item name="cms_noroute_index" xsi:type="string" translatable="true">&quot;Not found&quot; page</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Sitemap\Model\Addresses">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="cms_page" xsi:type="object">Cerise\Cms\Model\PublicCmsPages</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\MediaGallery\Model\WhereUsed">
    <arguments>
      <argument name="sources" xsi:type="array">
        <item name="cms" xsi:type="object" sortOrder="40">Cerise\Cms\Model\ContentPictures</item>
      </argument>
    </arguments>
  </type>
  <type name="Cerise\Widget\Observer\ForgetStore">
    <arguments>
      <argument name="tables" xsi:type="array">
        <item name="cms_page" xsi:type="string">cms_page</item>
        <item name="cms_block" xsi:type="string">cms_block</item>
      </argument>
    </arguments>
  </type>
</config>
