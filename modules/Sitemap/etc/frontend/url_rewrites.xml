<?xml version="1.0"?>
<config>
  <rewrite name="robots" from="^robots\.txt$" to="sitemap/file/robots"/>
  <rewrite name="sitemap" from="^sitemap\.xml$" to="sitemap/file/index"/>
  <rewrite name="sitemap_part" from="^sitemap-(\d+)\.xml$" to="sitemap/file/part/number/$1"/>
</config>
