<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="1column">
  <body>
    <referenceContainer name="content">
      <container name="example.playground" htmlTag="div" htmlClass="grid items-start gap-6 lg:grid-cols-3">
        <block name="example.playground.starts" template="Example_Playground::starts"/>
        <block name="example.playground.counter" template="Example_Playground::counter">
          <arguments>
            <argument name="jsLayout" xsi:type="array">
              <item name="components" xsi:type="array">
                <item name="counter" xsi:type="array">
                  <item name="component" xsi:type="string">Example_Playground/js/counter</item>
                  <item name="config" xsi:type="array">
                    <item name="step" xsi:type="number">5</item>
                  </item>
                </item>
              </item>
            </argument>
          </arguments>
        </block>
        <block name="example.playground.widgets" template="Example_Playground::widgets"/>
      </container>
    </referenceContainer>
  </body>
</page>
