<?xml version="1.0"?>
<config>
  <group id="default">
    <!-- Catches settings that were changed without an event, such as by a script. -->
    <job name="catalog_follow_settings" instance="Cerise\Catalog\Observer\FollowSettings" method="execute">
      <schedule>*/5 * * * *</schedule>
    </job>
  </group>
</config>
