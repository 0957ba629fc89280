<?xml version="1.0"?>
<widgets xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <widget id="example_greeting" class="Example\Greeting\Block\Greeting">
    <label translate="true">Greeting</label>
    <description translate="true">A short greeting for an occasion.</description>
    <parameters>
      <parameter name="occasion" xsi:type="select" required="true" sort_order="10" source_model="Example\Greeting\Model\Source\Occasions">
        <label translate="true">Occasion</label>
      </parameter>
      <parameter name="message" xsi:type="text" required="true" sort_order="20">
        <label translate="true">Message</label>
        <depends>
          <parameter name="occasion" value="custom"/>
        </depends>
      </parameter>
    </parameters>
  </widget>
</widgets>
