<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Cms::cms_page" title="Pages" module="Cerise_Cms" resource="Cerise_Cms::page" parent="Cerise_Backend::content" sortOrder="10" action="cms/page/index"/>
    <add id="Cerise_Cms::cms_block" title="Blocks" module="Cerise_Cms" resource="Cerise_Cms::block" parent="Cerise_Backend::content" sortOrder="20" action="cms/block/index"/>
    <add id="Cerise_Cms::design" title="Design" module="Cerise_Cms" resource="Cerise_Config::config_design" parent="Cerise_Backend::content" sortOrder="80" action="adminhtml/system_config/edit/section/design"/>
  </menu>
</config>
