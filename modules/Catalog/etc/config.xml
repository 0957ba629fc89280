<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <seo>
        <product_url_suffix>.html</product_url_suffix>
        <category_url_suffix>.html</category_url_suffix>
      </seo>
    </catalog>
  </default>
</config>
