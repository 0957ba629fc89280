<?xml version="1.0"?>
<page>
  <body>
    <block name="require.js" class="Cerise\RequireJs\Block\Loader"/>
  </body>
</page>
