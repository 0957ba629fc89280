<?xml version="1.0"?>
<config>
  <acl>
    <resources>
      <resource id="Cerise_Backend::admin">
        <resource id="Example_School::school" title="School" sortOrder="200"/>
      </resource>
    </resources>
  </acl>
</config>
