<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Widget::cms_widget_instance" title="Widgets" module="Cerise_Widget" resource="Cerise_Widget::widget_instance" parent="Cerise_Backend::content" sortOrder="30" action="adminhtml/widget_instance/index"/>
  </menu>
</config>
