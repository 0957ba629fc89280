<?xml version="1.0"?>
<page>
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <css src="css/styles.css"/>
    <link src="images/favicon.svg" rel="icon" type="image/svg+xml"/>
  </head>
  <body>
    <block name="head.additional" class="Cerise\Framework\View\Element\Text\ListText">
      <block name="head.meta" class="Cerise\Theme\Block\Html\Meta"/>
      <block name="head.colors" class="Cerise\Theme\Block\Html\Colors"/>
      <block name="head.fonts" template="Cerise_Theme::html/fonts"/>
    </block>
  </body>
</page>
