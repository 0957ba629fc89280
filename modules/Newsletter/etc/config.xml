<?xml version="1.0"?>
<config>
  <default>
    <newsletter>
      <general>
        <active>1</active>
      </general>
    </newsletter>
  </default>
</config>
