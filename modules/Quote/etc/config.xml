<?xml version="1.0"?>
<config>
  <default>
    <checkout>
      <cart>
        <delete_quote_after>30</delete_quote_after>
      </cart>
    </checkout>
  </default>
</config>
