<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Cerise_Backend::content">
          <resource id="Cerise_Widget::widget_instance" title="Widgets" sortOrder="30"/>
        </resource>
      </resource>
    </resources>
  </acl>
</config>
