<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <body>
    <referenceBlock name="footer_links">
      <block name="cms_footer_links" class="Cerise\Cms\Block\FooterLinks">
        <arguments>
          <argument name="sortOrder" xsi:type="number">100</argument>
        </arguments>
      </block>
    </referenceBlock>
  </body>
</page>
