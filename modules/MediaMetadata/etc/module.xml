<?xml version="1.0"?>
<config>
  <module name="Cerise_MediaMetadata">
    <sequence>
      <module name="Cerise_Media"/>
    </sequence>
  </module>
</config>
