<?xml version="1.0"?>
<config>
  <event name="layout_load_before">
    <observer name="note_handles_for_widgets" instance="Cerise\Widget\Observer\NoteHandles"/>
  </event>
</config>
