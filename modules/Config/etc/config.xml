<?xml version="1.0"?>
<config>
  <default>
    <design>
      <theme>
        <theme_id>Cerise/base</theme_id>
        <admin_theme_id>Cerise/base</admin_theme_id>
      </theme>
    </design>
    <dev>
      <debug>
        <template_hints>0</template_hints>
      </debug>
    </dev>
  </default>
</config>
