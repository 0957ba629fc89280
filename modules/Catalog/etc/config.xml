<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <frontend>
        <grid_per_page>24</grid_per_page>
        <default_sort_by>position</default_sort_by>
      </frontend>
      <seo>
        <product_url_suffix>.html</product_url_suffix>
        <category_url_suffix>.html</category_url_suffix>
      </seo>
    </catalog>
  </default>
</config>
