<?xml version="1.0"?>
<config>
  <acl>
    <resources>
    </resources>
  </acl>
</config>
