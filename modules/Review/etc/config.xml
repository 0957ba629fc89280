<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <review>
        <active>1</active>
        <allow_guest>1</allow_guest>
      </review>
    </catalog>
  </default>
</config>
