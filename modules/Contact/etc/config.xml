<?xml version="1.0"?>
<config>
  <default>
    <contact>
      <contact>
        <enabled>1</enabled>
      </contact>
    </contact>
  </default>
</config>
