<?xml version="1.0"?>
<config>
  <module name="Cerise_AwsS3" disabled="true">
    <sequence>
      <module name="Cerise_Media"/>
    </sequence>
  </module>
</config>
