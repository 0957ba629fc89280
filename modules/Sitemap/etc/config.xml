<?xml version="1.0"?>
<config>
  <default>
    <design>
      <search_engine_robots>
        <custom_instructions>User-agent: *
Disallow: /admin/
Disallow: /catalogsearch/
Disallow: /checkout/
Disallow: /customer/
Disallow: /rest/</custom_instructions>
      </search_engine_robots>
    </design>
  </default>
</config>
