<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::content">
          <resource id="Cerise_Cms::page" title="Pages" sortOrder="10">
            <resource id="Cerise_Cms::save" title="Save pages" sortOrder="10"/>
            <resource id="Cerise_Cms::page_delete" title="Delete pages" sortOrder="20"/>
          </resource>
          <resource id="Cerise_Cms::block" title="Blocks" sortOrder="20"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
