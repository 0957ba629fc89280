<?xml version="1.0"?>
<config>
  <default>
    <catalog>
      <example_same_day>
        <cutoff>14:00</cutoff>
      </example_same_day>
    </catalog>
  </default>
</config>
