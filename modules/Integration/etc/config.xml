<?xml version="1.0"?>
<config>
  <default>
    <oauth>
      <access_token_lifetime>
        <admin>4</admin>
      </access_token_lifetime>
    </oauth>
  </default>
</config>
