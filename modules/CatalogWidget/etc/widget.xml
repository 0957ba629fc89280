<?xml version="1.0"?>
<widgets xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <widget id="hero_banner" class="Cerise\Catalog\Block\Home\Hero">
    <label translate="true">Hero banner</label>
    <description translate="true">A large picture with a heading, a text and up to two buttons.</description>
    <parameters>
      <parameter name="heading" xsi:type="text" sort_order="10">
        <label translate="true">Heading</label>
      </parameter>
      <parameter name="text" xsi:type="textarea" sort_order="20">
        <label translate="true">Text</label>
      </parameter>
      <parameter name="image" xsi:type="block" sort_order="30">
        <label translate="true">Picture</label>
        <block class="Cerise\Widget\Ui\PictureChooser"/>
      </parameter>
      <parameter name="button_text" xsi:type="text" sort_order="40">
        <label translate="true">Button text</label>
      </parameter>
      <parameter name="button_url" xsi:type="text" sort_order="50">
        <label translate="true">Button link</label>
        <description translate="true">Such as women.html, or a full URL.</description>
      </parameter>
      <parameter name="button2_text" xsi:type="text" sort_order="60">
        <label translate="true">Second button text</label>
      </parameter>
      <parameter name="button2_url" xsi:type="text" sort_order="70">
        <label translate="true">Second button link</label>
      </parameter>
      <parameter name="source" xsi:type="select" sort_order="80">
        <label translate="true">What is left empty</label>
        <options>
          <option name="catalog" value="catalog" selected="true">
            <label translate="true">Is taken from the catalog</label>
          </option>
          <option name="own" value="own">
            <label translate="true">Stays empty</label>
          </option>
        </options>
      </parameter>
      <parameter name="heading_tag" xsi:type="select" sort_order="90">
        <label translate="true">Heading level</label>
        <options>
          <option name="h2" value="h2" selected="true">
            <label translate="true">Section heading</label>
          </option>
          <option name="h1" value="h1">
            <label translate="true">The page's main heading</label>
          </option>
        </options>
      </parameter>
    </parameters>
  </widget>
  <widget id="category_tiles" class="Cerise\Catalog\Block\Home\CategoryTiles">
    <label translate="true">Category tiles</label>
    <description translate="true">A row of categories, each with its picture.</description>
    <parameters>
      <parameter name="title" xsi:type="text" sort_order="10">
        <label translate="true">Title</label>
        <description translate="true">Empty shows &quot;Shop by category&quot;.</description>
      </parameter>
      <parameter name="category_ids" xsi:type="block" sort_order="20">
        <label translate="true">Categories</label>
        <description translate="true">Up to six. Empty shows the first four of the menu.</description>
        <block class="Cerise\Catalog\Block\Adminhtml\Category\Widget\Chooser">
          <data>
            <item name="multiple" xsi:type="boolean">true</item>
          </data>
        </block>
      </parameter>
    </parameters>
  </widget>
  <widget id="new_products" class="Cerise\Catalog\Block\Product\Widget\NewWidget">
    <label translate="true">New products</label>
    <description translate="true">A grid of the latest products that can be bought.</description>
    <parameters>
      <parameter name="title" xsi:type="text" sort_order="10">
        <label translate="true">Title</label>
        <description translate="true">Empty shows &quot;New arrivals&quot;.</description>
      </parameter>
      <parameter name="display_type" xsi:type="select" sort_order="20">
        <label translate="true">Show</label>
        <options>
          <option name="all_products" value="all_products" selected="true">
            <label translate="true">The most recently added</label>
          </option>
          <option name="new_products" value="new_products">
            <label translate="true">Only those that are set as new</label>
          </option>
        </options>
      </parameter>
      <parameter name="products_count" xsi:type="text" required="true" sort_order="30" validate="validate-digits-range:1-48">
        <label translate="true">Number of products</label>
        <value>8</value>
      </parameter>
    </parameters>
  </widget>
  <widget id="catalog_category_link" class="Cerise\Catalog\Block\Category\Widget\Link">
    <label translate="true">Link to a category</label>
    <description translate="true">A link that follows the category when its address changes, and hides while shoppers cannot see it.</description>
    <parameters>
      <parameter name="id_path" xsi:type="block" required="true" sort_order="10">
        <label translate="true">Category</label>
        <block class="Cerise\Catalog\Block\Adminhtml\Category\Widget\Chooser"/>
      </parameter>
      <parameter name="anchor_text" xsi:type="text" sort_order="20">
        <label translate="true">Text</label>
        <description translate="true">Empty uses the category's name.</description>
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
  <widget id="catalog_product_link" class="Cerise\Catalog\Block\Product\Widget\Link">
    <label translate="true">Link to a product</label>
    <description translate="true">A link that follows the product when its address changes, and hides while shoppers cannot see it.</description>
    <parameters>
      <parameter name="id_path" xsi:type="block" required="true" sort_order="10">
        <label translate="true">Product</label>
        <block class="Cerise\Catalog\Block\Adminhtml\Product\Widget\Chooser"/>
      </parameter>
      <parameter name="anchor_text" xsi:type="text" sort_order="20">
        <label translate="true">Text</label>
        <description translate="true">Empty uses the product's name.</description>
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
  <widget id="products_list" class="Cerise\CatalogWidget\Block\Product\ProductsList">
    <label translate="true">Product list</label>
    <description translate="true">A grid of the products that meet your conditions and can be bought.</description>
    <parameters>
      <parameter name="title" xsi:type="text" sort_order="10">
        <label translate="true">Title</label>
        <description translate="true">Empty shows &quot;Featured products&quot;.</description>
      </parameter>
      <parameter name="conditions" xsi:type="conditions" sort_order="20" class="Cerise\CatalogWidget\Block\Product\Widget\Conditions">
        <label translate="true">Conditions</label>
      </parameter>
      <parameter name="sort_by" xsi:type="select" sort_order="30">
        <label translate="true">Order</label>
        <options>
          <option name="newest" value="newest" selected="true">
            <label translate="true">Newest first</label>
          </option>
          <option name="name" value="name">
            <label translate="true">By name</label>
          </option>
          <option name="price" value="price">
            <label translate="true">Lowest price first</label>
          </option>
          <option name="price_desc" value="price_desc">
            <label translate="true">Highest price first</label>
          </option>
        </options>
      </parameter>
      <parameter name="products_count" xsi:type="text" required="true" sort_order="40" validate="validate-digits-range:1-48">
        <label translate="true">Number of products</label>
        <value>8</value>
      </parameter>
    </parameters>
  </widget>
</widgets>
