<?xml version="1.0"?>
<config>
  <default>
    <admin>
      <log>
        <days>365</days>
      </log>
    </admin>
  </default>
</config>
