<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="1column">
  <body>
    <referenceContainer name="page.top">
      <block name="catalog.breadcrumbs" class="Cerise\Catalog\Block\Breadcrumbs"/>
    </referenceContainer>
    <referenceBlock name="head.additional">
      <block name="opengraph.general" class="Cerise\Catalog\Block\Product\View\StructuredData"/>
    </referenceBlock>
    <referenceContainer name="content">
      <container name="product.info.media" htmlTag="div" htmlClass="product media">
        <block name="product.info.media.image" class="Cerise\Catalog\Block\Product\View" template="Cerise_Catalog::product/view/gallery"/>
      </container>
      <container name="product.info.main" htmlTag="div" htmlClass="product-info-main">
        <container name="product.info.price" label="Product info auxiliary container" htmlTag="div" htmlClass="product-info-price">
          <block name="product.price.final" class="Cerise\Catalog\Block\Product\View\Price"/>
          <container name="product.info.stock.sku" label="Product auxiliary info" htmlTag="div" htmlClass="product-info-stock-sku">
            <container name="product.info.type">
              <block name="product.info.stock" class="Cerise\Catalog\Block\Product\View" template="Cerise_Catalog::product/view/type/default"/>
            </container>
            <block name="product.info.sku" class="Cerise\Catalog\Block\Product\View" template="Cerise_Catalog::product/view/sku"/>
          </container>
          <block name="product.info.review" class="Cerise\Framework\View\Element\Text\ListText"/>
        </container>
        <block name="product.price.tier" class="Cerise\Catalog\Block\Product\View\Price" template="Cerise_Catalog::product/price/tier_prices"/>
        <container name="alert.urls" as="alert_urls" label="Alert Urls"/>
        <block name="product.info" class="Cerise\Catalog\Block\Product\View" template="Cerise_Catalog::product/view/form">
          <container name="product.info.form.content" as="product_info_form_content">
            <block name="product.info.addtocart" as="addtocart" class="Cerise\Catalog\Block\Product\View\AddToCart"/>
          </container>
          <block name="product.info.form.options" as="options_container" template="Cerise_Catalog::product/view/options/container">
            <block name="product.info.options.wrapper" as="product_options_wrapper" class="Cerise\Framework\View\Element\Text\ListText">
              <block name="product.info.options" as="product_options" class="Cerise\Framework\View\Element\Text\ListText"/>
            </block>
            <block name="product.info.options.wrapper.bottom" as="product_options_wrapper_bottom" class="Cerise\Framework\View\Element\Text\ListText">
              <block name="product.info.addtocart.additional" as="product.info.addtocart" class="Cerise\Catalog\Block\Product\View\AddToCart"/>
            </block>
          </block>
        </block>
        <container name="product.info.extrahint" as="extrahint" label="Product View Extra Hint">
          <container name="product.info.social" label="Product social links container" htmlTag="div" htmlClass="product-social-links">
            <block name="product.info.addto" as="addto" class="Cerise\Framework\View\Element\Text\ListText"/>
            <block name="product.info.mailto" class="Cerise\Framework\View\Element\Text\ListText"/>
          </container>
        </container>
        <block name="product.info.overview" class="Cerise\Catalog\Block\Product\View\Description">
          <arguments>
            <argument name="at_code" xsi:type="string">short_description</argument>
          </arguments>
        </block>
      </container>
      <block name="product.info.details" template="Cerise_Catalog::product/view/details">
        <block name="product.info.description" as="description" class="Cerise\Catalog\Block\Product\View\Description" group="detailed_info">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">Description</argument>
            <argument name="sort_order" xsi:type="number">10</argument>
          </arguments>
        </block>
        <block name="product.attributes" as="additional" class="Cerise\Catalog\Block\Product\View\Attributes" group="detailed_info">
          <arguments>
            <argument name="title" xsi:type="string" translate="true">More information</argument>
            <argument name="sort_order" xsi:type="number">20</argument>
          </arguments>
        </block>
      </block>
    </referenceContainer>
    <move element="page.main.title" destination="product.info.main" before="-"/>
    <referenceContainer name="content.aside">
      <block name="catalog.product.related" class="Cerise\Catalog\Block\Product\ProductList\Linked">
        <arguments>
          <argument name="type" xsi:type="string">related</argument>
          <argument name="title" xsi:type="string" translate="true">Goes well with</argument>
        </arguments>
      </block>
      <block name="product.info.upsell" class="Cerise\Catalog\Block\Product\ProductList\Linked">
        <arguments>
          <argument name="type" xsi:type="string">upsell</argument>
          <argument name="title" xsi:type="string" translate="true">You may also like</argument>
        </arguments>
      </block>
      <block name="product.info.additional" as="product_info_additional" class="Cerise\Framework\View\Element\Text\ListText"/>
    </referenceContainer>
  </body>
</page>
