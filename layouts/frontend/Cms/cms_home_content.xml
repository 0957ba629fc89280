<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <attribute name="class" value="cms-home"/>
    <referenceContainer name="content">
      <block name="cms_page" class="Cerise\Cms\Block\Page">
        <arguments>
          <argument name="is_plain" xsi:type="boolean">true</argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>
