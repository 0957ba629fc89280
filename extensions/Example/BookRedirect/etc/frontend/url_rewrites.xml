<?xml version="1.0"?>
<config>
  <rewrite name="example_book" from="^book/([^/]+)$" to="example_book/index/index/sku/$1"/>
</config>
