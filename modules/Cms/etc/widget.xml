<?xml version="1.0"?>
<widgets xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <widget id="cms_static_block" class="Cerise\Cms\Block\Widget\Block">
    <label translate="true">CMS block</label>
    <description translate="true">The content of a block, in the version for the store view.</description>
    <parameters>
      <parameter name="block_id" xsi:type="block" required="true" sort_order="10">
        <label translate="true">Block</label>
        <block class="Cerise\Cms\Block\Adminhtml\Block\Widget\Chooser"/>
      </parameter>
    </parameters>
  </widget>
  <widget id="cms_page_link" class="Cerise\Cms\Block\Widget\Page\Link">
    <label translate="true">Link to a page</label>
    <description translate="true">A link that follows the page when its address changes, and hides while shoppers cannot see it.</description>
    <parameters>
      <parameter name="page_id" xsi:type="block" required="true" sort_order="10">
        <label translate="true">Page</label>
        <block class="Cerise\Cms\Block\Adminhtml\Page\Widget\Chooser"/>
      </parameter>
      <parameter name="anchor_text" xsi:type="text" sort_order="20">
        <label translate="true">Text</label>
        <description translate="true">Empty uses the page's name.</description>
      </parameter>
      <parameter name="title" xsi:type="text" sort_order="30">
        <label translate="true">Tooltip</label>
      </parameter>
      <parameter name="style" xsi:type="select" sort_order="40" source_model="Cerise\Widget\Ui\LinkStyles">
        <label translate="true">Look</label>
        <value>text</value>
      </parameter>
    </parameters>
  </widget>
</widgets>
